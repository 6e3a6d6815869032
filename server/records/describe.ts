import type { Selectable } from 'kysely';
import { requireObject, type ObjectAccess } from '../access/apps.js';
import { visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { notFound } from '../platform/errors.js';
import { own } from '../platform/objects.js';
import { findTargets, targetOf, type Targets } from './lookups.js';
import { nameFieldOf } from './names.js';
import type { HeldRecord } from './schemas.js';
import type { StoredFields } from './values.js';

export type RecordRow = Selectable<Tables['records']>;

/** A row that the viewer can see. Its lookups may still point at records that they cannot. */
export interface OpenRecord {
  row: RecordRow;
  access: ObjectAccess;
  stored: StoredFields;
}

const ACTIONS = ['update', 'delete', 'controlVisibility'] as const;

function open(viewer: Viewer, row: RecordRow): OpenRecord {
  return { row, access: requireObject(viewer, row.object), stored: JSON.parse(row.fields) };
}

/** The same 404 for a record that is hidden, deleted, the host's, or was never there. */
export async function requireHeldRecord(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<OpenRecord> {
  const row = await visibleRecords(db, viewer).selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw notFound('record');
  return open(viewer, row);
}

function describe({ row, access, stored }: OpenRecord, targets: Targets): HeldRecord {
  const fields: HeldRecord['fields'] = {};
  const lookups: HeldRecord['lookups'] = {};
  for (const field of access.object.fields.fields) {
    const value = own(stored, field.name) ?? null;
    const target = field.type === 'lookup' ? targetOf(targets, field, value) : undefined;
    fields[field.name] = field.type === 'lookup' && !target ? null : value;
    if (target) lookups[field.name] = { id: target.id, name: target.name };
  }
  const nameField = nameFieldOf(access.object);
  return {
    id: row.id,
    object: row.object,
    name: String((nameField && fields[nameField.name]) ?? row.id),
    fields,
    lookups,
    restricted: row.audience !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    can: row.deleted_at ? ['restore'] : ACTIONS.filter((action) => access.rights[action]),
  };
}

function lookupValues({ access, stored }: OpenRecord): unknown[] {
  const lookups = access.object.fields.fields.filter(({ type }) => type === 'lookup');
  return lookups.map(({ name }) => own(stored, name));
}

/** Takes rows from a scoped query, and empties the lookups that the viewer cannot see. */
export async function describeRecords(
  db: Database,
  viewer: Viewer,
  rows: readonly RecordRow[],
): Promise<HeldRecord[]> {
  const records = rows.map((row) => open(viewer, row));
  const targets = await findTargets(db, viewer, records.flatMap(lookupValues));
  return records.map((record) => describe(record, targets));
}

export async function readRecord(db: Database, viewer: Viewer, id: string): Promise<HeldRecord> {
  const record = await requireHeldRecord(db, viewer, id);
  return describe(record, await findTargets(db, viewer, lookupValues(record)));
}

import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import { preparedRow } from '../platform/database/prepared.js';
import { allOf, anyOf, NEVER, type Predicate } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { forbidden, notFound } from '../platform/errors.js';
import { accessibleObjects, objectAccess, type ObjectAccess } from './apps.js';
import { column } from './field-sql.js';
import { hostGrantOn } from './host-grants.js';
import { rowGate, visibilityGate } from './record-gates.js';
import { isReadOnly } from './stages.js';
import { forEveryoneLooking, type Grant, type Viewer } from './viewer.js';

/** Gates 1 to 4 on one object's rows, deleted or not. `table` is the query's name for `records`. */
export function passesRecordGates(viewer: Viewer, object: string, table = 'records'): Predicate {
  return forEveryoneLooking(viewer, (looking) => {
    const access = objectAccess(looking, object);
    if (!access) return NEVER;
    return allOf([
      // A literal, so that the planner can choose an index made for this object alone.
      sql`${column(table, 'object')} = ${sql.lit(access.object.name)}`,
      rowGate(looking, access.object, table),
      visibilityGate(looking, access, table),
    ]);
  });
}

export interface RecordScope {
  /** Without it, records of every object. */
  object?: string;
  level?: Grant;
  table?: string;
}

/** True for a held record that the viewer can see, or with the level `edit`, change. */
export function isVisibleRecord(viewer: Viewer, scope: RecordScope = {}): Predicate {
  const { object, level = 'read', table = 'records' } = scope;
  const objects = object === undefined ? accessibleObjects(viewer) : [objectAccess(viewer, object)];
  const gates = objects.map((access) =>
    access && (level === 'read' || access.rights.update)
      ? passesRecordGates(viewer, access.object.name, table)
      : NEVER,
  );
  return allOf([sql`${column(table, 'deleted_at')} is null`, anyOf(gates)]);
}

/** Where every read of held records starts. */
export function visibleRecords(
  db: Database,
  viewer: Viewer,
  object?: string,
): SelectQueryBuilder<Tables, 'records', object> {
  return db.selectFrom('records').where(isVisibleRecord(viewer, { object }));
}

declare const reached: unique symbol;

/** Proof that the viewer passed gates 1 to 4 for a record. Only `findRecord` makes one. */
export interface ReachedRecord {
  readonly [reached]: true;
  readonly id: string;
  readonly editable: boolean;
  /** Absent on a host-owned record. */
  readonly held?: ObjectAccess;
}

const readObjectOf = preparedRow((db, id: string) =>
  db.selectFrom('records').select('object').where('id', '=', id),
);

export async function findRecord(
  db: Database,
  viewer: Viewer,
  id: string,
): Promise<ReachedRecord | undefined> {
  const row = await readObjectOf(db, id);
  if (!row) {
    const grant = hostGrantOn(viewer, id);
    return grant && ({ id, editable: grant === 'edit' && !isReadOnly(viewer) } as ReachedRecord);
  }
  const held = objectAccess(viewer, row.object);
  const visible = visibleRecords(db, viewer, row.object).select('id').where('id', '=', id);
  if (!held || !(await visible.executeTakeFirst())) return undefined;
  return { id, editable: held.rights.update, held } as ReachedRecord;
}

/** The record, or the error that the viewer is due: 404 if hidden, 403 if only readable. */
export async function requireRecord(
  db: Database,
  viewer: Viewer,
  id: string,
  level: Grant = 'read',
): Promise<ReachedRecord> {
  const record = await findRecord(db, viewer, id);
  if (!record) throw notFound('record');
  if (level === 'edit' && !record.editable) {
    throw forbidden('not_allowed', 'This needs edit access to the record.');
  }
  return record;
}

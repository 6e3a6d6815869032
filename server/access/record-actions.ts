import type { SelectQueryBuilder } from 'kysely';
import type { ObjectRights } from '../metadata/types/app.js';
import { objectType, type ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import { anyOf } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { forbidden, notFound } from '../platform/errors.js';
import { accessibleObjects, type ObjectAccess } from './apps.js';
import { rowGate } from './record-gates.js';
import { passesRecordGates } from './records.js';
import { isReadOnly } from './stages.js';
import { has, requirePermission, type Viewer } from './viewer.js';

const RIGHT_NAMES: Record<keyof ObjectRights, string> = {
  create: 'the right to create',
  update: 'the right to update',
  delete: 'the right to delete',
  controlVisibility: 'Control Visibility on',
};

export function requireRight({ object, rights }: ObjectAccess, right: keyof ObjectRights): void {
  if (rights[right]) return;
  throw forbidden('not_allowed', `This needs ${RIGHT_NAMES[right]} ${object.name} records.`);
}

/** Gate 3 on a write. Call it after the write, in its transaction, which a refusal rolls back. */
export async function requireOwnRow(
  db: Database,
  viewer: Viewer,
  object: ObjectRecord,
  id: string,
): Promise<void> {
  const row = db.selectFrom('records').select('id').where('id', '=', id);
  if (await row.where(rowGate(viewer, object, 'records')).executeTakeFirst()) return;
  throw forbidden('outside_your_rows', 'These values would put the record outside your rows.');
}

/** The deleted records that the viewer may restore. No other read shows a deleted record. */
export function restorableRecords(
  db: Database,
  viewer: Viewer,
  object?: string,
): SelectQueryBuilder<Tables, 'records', object> {
  const gates = accessibleObjects(viewer)
    .filter(
      (access) => access.rights.delete && (object ?? access.object.name) === access.object.name,
    )
    .map((access) => passesRecordGates(viewer, access.object.name));
  return db.selectFrom('records').where('records.deleted_at', 'is not', null).where(anyOf(gates));
}

export function maySync(viewer: Viewer): boolean {
  return has(viewer, 'Administrator') && !isReadOnly(viewer);
}

/** The object for an administrator's sync or tool, which needs no role in any app. */
export function requireAdministeredObject(viewer: Viewer, name: string): ObjectRecord {
  requirePermission(viewer, 'Administrator');
  const object = viewer.metadata.get(objectType, name);
  if (!object) throw notFound('object');
  return object;
}

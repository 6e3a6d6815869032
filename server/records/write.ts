import { requireObject } from '../access/apps.js';
import { requireOwnRow, requireRight, restorableRecords } from '../access/record-actions.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import type { FieldDefinition, ObjectRecord } from '../metadata/types/object.js';
import type { Transaction } from '../platform/database/database.js';
import { notFound, refused } from '../platform/errors.js';
import { newId } from '../platform/ids.js';
import { own } from '../platform/objects.js';
import { now } from '../platform/text.js';
import { recordChanges } from './changes.js';
import { readRecord, requireHeldRecord } from './describe.js';
import { findTargets, targetOf } from './lookups.js';
import type { GivenFields, HeldRecord, Value } from './schemas.js';
import { insertRecord, replaceFields } from './store.js';
import { parseFields, requireFilled, withValues, type StoredFields } from './values.js';

/**
 * The given values that differ from what the caller sees. A hidden lookup reads as empty, so
 * sending it back empty is no edit, and it stays as it is.
 */
async function editsOf(
  trx: Transaction,
  caller: Caller,
  object: ObjectRecord,
  stored: StoredFields,
  given: GivenFields,
): Promise<Map<FieldDefinition, Value>> {
  const values = [...parseFields(object, given)];
  const lookups = values.filter(([{ type }]) => type === 'lookup');
  const ids = lookups.flatMap(([{ name }, id]) => [id, own(stored, name)]);
  const targets = await findTargets(trx, caller, ids);
  for (const [field, id] of lookups) {
    if (id === null || targetOf(targets, field, id)) continue;
    throw refused('invalid_lookup', `The field ${field.name} must be the id of a record.`);
  }
  const seen = (field: FieldDefinition): Value => {
    const value = own(stored, field.name);
    return (field.type === 'lookup' ? targetOf(targets, field, value)?.id : value) ?? null;
  };
  return new Map(values.filter(([field, value]) => value !== seen(field)));
}

export async function createRecord(
  trx: Transaction,
  caller: Caller,
  objectName: string,
  given: GivenFields,
): Promise<HeldRecord> {
  const access = requireObject(caller, objectName);
  requireRight(access, 'create');
  const { object } = access;
  const fields = withValues({}, await editsOf(trx, caller, object, {}, given));
  requireFilled(object.fields.fields, fields);
  const id = newId();
  await insertRecord(trx, { userId: caller.actorId, object, id }, fields);
  await requireOwnRow(trx, caller, object, id);
  const details = { object: object.name };
  await audit(trx, caller.actorId, { action: 'record.created', recordId: id, details });
  return readRecord(trx, caller, id);
}

export async function updateRecord(
  trx: Transaction,
  caller: Caller,
  id: string,
  given: GivenFields,
): Promise<HeldRecord> {
  const { access, stored } = await requireHeldRecord(trx, caller, id);
  requireRight(access, 'update');
  const { object } = access;
  const edits = await editsOf(trx, caller, object, stored, given);
  const after = withValues(stored, edits);
  requireFilled(edits.keys(), after);
  const fields = await replaceFields(trx, { userId: caller.actorId, object, id }, stored, after);
  if (fields.length > 0) {
    await requireOwnRow(trx, caller, object, id);
    const event = { recordId: id, details: { object: object.name }, sensitive: { fields } };
    await audit(trx, caller.actorId, { action: 'record.updated', ...event });
  }
  return readRecord(trx, caller, id);
}

async function mark(
  trx: Transaction,
  { actorId }: Caller,
  { id, object }: { id: string; object: string },
  event: 'deleted' | 'restored',
): Promise<void> {
  const deleted_at = event === 'deleted' ? now() : null;
  await trx.updateTable('records').set({ deleted_at }).where('id', '=', id).execute();
  await recordChanges(trx, actorId, [{ recordId: id, field: `$${event}` }]);
  await audit(trx, actorId, { action: `record.${event}`, recordId: id, details: { object } });
}

export async function deleteRecord(trx: Transaction, caller: Caller, id: string): Promise<void> {
  const { row, access } = await requireHeldRecord(trx, caller, id);
  requireRight(access, 'delete');
  await mark(trx, caller, row, 'deleted');
}

export async function restoreRecord(
  trx: Transaction,
  caller: Caller,
  id: string,
): Promise<HeldRecord> {
  const row = await restorableRecords(trx, caller)
    .select(['id', 'object'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) throw notFound('record');
  await mark(trx, caller, row, 'restored');
  return readRecord(trx, caller, id);
}

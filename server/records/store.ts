import type { ObjectRecord } from '../metadata/types/object.js';
import type { Transaction } from '../platform/database/database.js';
import { now } from '../platform/text.js';
import { changesBetween, recordChanges } from './changes.js';
import type { StoredFields } from './values.js';

/** Who writes which record. Whether they may has been settled by now. */
export interface Writing {
  userId: string;
  object: ObjectRecord;
  id: string;
}

export async function insertRecord(
  trx: Transaction,
  { userId, object, id }: Writing,
  fields: StoredFields,
): Promise<void> {
  const at = now();
  const row = { id, object: object.name, owner_id: userId, created_at: at, updated_at: at };
  await trx
    .insertInto('records')
    .values({ ...row, fields: JSON.stringify(fields) })
    .execute();
}

/** Stores the new values with their history, and gives the names of the fields that changed. */
export async function replaceFields(
  trx: Transaction,
  { userId, object, id }: Writing,
  before: StoredFields,
  after: StoredFields,
): Promise<string[]> {
  const changes = changesBetween(object, id, before, after);
  if (changes.length === 0) return [];
  await trx
    .updateTable('records')
    .set({ fields: JSON.stringify(after), updated_at: now() })
    .where('id', '=', id)
    .execute();
  await recordChanges(trx, userId, changes);
  return changes.map(({ field }) => field);
}

import type { Transaction } from '../platform/database/database.js';
import type { StorageMode } from './schemas.js';

/** Puts a file on a record's list, which takes it out of any library. False if it was there. */
export async function insertLink(
  trx: Transaction,
  fileId: string,
  recordId: string,
  mode: StorageMode,
): Promise<boolean> {
  const { trashed_at, library_owner, ...copied } = await trx
    .selectFrom('files')
    .select(['category_id', 'private_owner', 'created_at', 'size', 'sort_name'])
    .select(['trashed_at', 'library_owner'])
    .where('id', '=', fileId)
    .executeTakeFirstOrThrow();
  if (library_owner !== null) {
    await trx.updateTable('files').set({ library_owner: null }).where('id', '=', fileId).execute();
    await trx.deleteFrom('removed_links').where('file_id', '=', fileId).execute();
  }
  const inserted = await trx
    .insertInto('links')
    .values({ file_id: fileId, record_id: recordId, mode, trashed: trashed_at ? 1 : 0, ...copied })
    .onConflict((existing) => existing.doNothing())
    .returning('file_id')
    .executeTakeFirst();
  return inserted !== undefined;
}

export async function deleteLink(
  trx: Transaction,
  fileId: string,
  recordId: string,
  mode: StorageMode,
): Promise<void> {
  await trx
    .deleteFrom('links')
    .where('file_id', '=', fileId)
    .where('record_id', '=', recordId)
    .where('mode', '=', mode)
    .execute();
}

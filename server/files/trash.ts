import { sql } from 'kysely';
import { actionsInTrash, requireChange } from '../access/file-actions.js';
import { restorableFiles } from '../access/file-shelves.js';
import { requireRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { notFound } from '../platform/errors.js';
import { now } from '../platform/text.js';
import { describeFile, requireFile } from './describe.js';
import { countFiles, readPage } from './list.js';
import { StorageMode, type FileInfo, type TrashList, type TrashQuery } from './schemas.js';

export const TRASH_RETENTION_DAYS = 30;
export const TRASH_RETENTION_MS = TRASH_RETENTION_DAYS * 24 * 60 * 60 * 1000;

export async function trashFile(trx: Transaction, caller: Caller, id: string): Promise<void> {
  requireChange(caller, await requireFile(trx, caller, id), 'delete');
  await trx
    .updateTable('files')
    .set({ trashed_at: now(), restriction_epoch: sql`restriction_epoch + 1` })
    .where('id', '=', id)
    .execute();
  await audit(trx, caller.actorId, { action: 'file.deleted', fileId: id });
}

export async function restoreFile(trx: Transaction, caller: Caller, id: string): Promise<FileInfo> {
  const restorable = restorableFiles(trx, caller).select('files.id').where('files.id', '=', id);
  if (!(await restorable.executeTakeFirst())) throw notFound('file');
  await trx.updateTable('files').set({ trashed_at: null }).where('id', '=', id).execute();
  await audit(trx, caller.actorId, { action: 'file.restored', fileId: id });
  return describeFile(caller, await requireFile(trx, caller, id));
}

export async function listTrash(
  db: Database,
  viewer: Viewer,
  query: TrashQuery,
): Promise<TrashList> {
  let trash = restorableFiles(db, viewer);
  if (query.record !== undefined) {
    const record = await requireRecord(db, viewer, query.record);
    const onRecord = db
      .selectFrom('links')
      .select('file_id')
      .where('record_id', '=', record.id)
      .where('mode', 'in', query.mode ? [query.mode] : StorageMode.options)
      .where('trashed', '=', 1);
    trash = trash.where('files.id', 'in', onRecord);
  }
  const page = await readPage(db, viewer, trash, 'files', { ...query, sort: 'last-deleted' });
  const files = page.rows.map((file) => {
    const deletedAt = String(file.sort_key);
    const purgeAt = new Date(Date.parse(deletedAt) + TRASH_RETENTION_MS).toISOString();
    return { ...describeFile(viewer, file), can: actionsInTrash(viewer, file), deletedAt, purgeAt };
  });
  return { files, total: await countFiles(trash), nextCursor: page.nextCursor };
}

import { sql } from 'kysely';
import { requireChange } from '../access/file-actions.js';
import { libraryFiles, reclaimableFiles } from '../access/file-shelves.js';
import { visibleLinks } from '../access/files.js';
import { requireRecord, type ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import type { Caller } from '../identity/caller.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { notFound } from '../platform/errors.js';
import { describeFile, requireFile } from './describe.js';
import { isInCategory } from './filter.js';
import { deleteLink, insertLink } from './links.js';
import { countFiles, readPage } from './list.js';
import type { FileList, LibraryQuery, StorageMode } from './schemas.js';
import { matchesSearch } from './search/match.js';
import { withSnippets } from './search/snippets.js';
import { checkExtension, checkSize, sizeLimit } from './upload-limits.js';
import { limitsOfObject } from './upload-rule.js';

export interface Link {
  fileId: string;
  recordId: string;
  mode: StorageMode;
}

export async function listLibrary(
  db: Database,
  viewer: Viewer,
  query: LibraryQuery,
): Promise<FileList> {
  let library = libraryFiles(db, viewer)
    .where(isInCategory(viewer, 'files', query.category))
    .where(matchesSearch(query.q, 'everywhere'));
  if (query.notOn !== undefined) {
    const record = await requireRecord(db, viewer, query.notOn);
    const listed = visibleLinks(db, viewer, record, query.mode).select('file_id');
    const link = listed.where(sql<boolean>`links.file_id = files.id`);
    library = library.where(sql<boolean>`not exists ${link}`);
  }
  const { rows, nextCursor } = await readPage(db, viewer, library, 'files', query);
  const described = rows.map((file) => describeFile(viewer, file));
  const files = await withSnippets(db, described, query.q);
  return { files, total: await countFiles(library), nextCursor };
}

async function admitLink(
  trx: Transaction,
  caller: Caller,
  record: ReachedRecord,
  { fileId, mode }: Link,
): Promise<void> {
  const reclaimable = reclaimableFiles(trx, caller, record, mode).select('files.id');
  if (await reclaimable.where('files.id', '=', fileId).executeTakeFirst()) return;
  const file = await requireFile(trx, caller, fileId);
  requireChange(caller, file, 'link');
  // Or uploading elsewhere and linking here would get round the object's rules.
  const limits = limitsOfObject(caller, record);
  checkExtension(file.name, limits);
  checkSize(file.size, sizeLimit(limits));
}

export async function linkFile(trx: Transaction, caller: Caller, link: Link): Promise<void> {
  const { fileId, recordId, mode } = link;
  await admitLink(trx, caller, await requireRecord(trx, caller, recordId, 'edit'), link);
  if (!(await insertLink(trx, fileId, recordId, mode))) return;
  await audit(trx, caller.actorId, { action: 'file.linked', fileId, recordId, details: { mode } });
}

/** A file that loses its last link goes to the caller's library. */
export async function unlinkFile(trx: Transaction, caller: Caller, link: Link): Promise<void> {
  const { fileId, recordId, mode } = link;
  const record = await requireRecord(trx, caller, recordId);
  const listed = visibleLinks(trx, caller, record, mode).select('file_id');
  if (!(await listed.where('file_id', '=', fileId).executeTakeFirst())) throw notFound('file');
  requireChange(caller, await requireFile(trx, caller, fileId), 'removeFromRecord', record);

  await deleteLink(trx, fileId, recordId, mode);
  const remaining = trx.selectFrom('links').select('mode').where('file_id', '=', fileId).limit(1);
  if (!(await remaining.executeTakeFirst())) {
    const library_owner = caller.user.id;
    await trx.updateTable('files').set({ library_owner }).where('id', '=', fileId).execute();
    await trx
      .insertInto('removed_links')
      .values({ file_id: fileId, record_id: recordId, mode })
      .execute();
  }
  await audit(trx, caller.actorId, {
    action: 'file.unlinked',
    fileId,
    recordId,
    details: { mode },
  });
}

import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import type { StorageMode } from '../platform/database/migrations/002-files.js';
import { allOf, ALWAYS, anyOf, NEVER } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { passesFileGates } from './file-gates.js';
import { passesAllGates, reachesFile, visibleFiles } from './files.js';
import type { ReachedRecord } from './records.js';
import { has, type Viewer } from './viewer.js';

type Files = SelectQueryBuilder<Tables, 'files', object>;

/** The viewer's trash: what they could see if it were restored, and may restore. */
export function restorableFiles(db: Database, viewer: Viewer): Files {
  return db
    .selectFrom('files')
    .where('files.trashed_at', 'is not', null)
    .where(
      has(viewer, 'Administrator') ? ALWAYS : sql<boolean>`files.uploader_id = ${viewer.user.id}`,
    )
    .where(passesAllGates(viewer));
}

/** The viewer's library: their files on no record, and their uploads that they may link on. */
export function libraryFiles(db: Database, viewer: Viewer): Files {
  const { id } = viewer.user;
  return visibleFiles(db, viewer).where(
    anyOf([
      sql`files.library_owner = ${id}`,
      allOf([sql`files.uploader_id = ${id}`, reachesFile(viewer, 'edit')]),
    ]),
  );
}

/** Files that went from this list into someone's library, and that an Administrator may put back. */
export function reclaimableFiles(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
): Files {
  const wasRemoved = sql<boolean>`exists (select 1 from removed_links as removed
    where removed.file_id = files.id and removed.record_id = ${record.id} and removed.mode = ${mode})`;
  return db
    .selectFrom('files')
    .where('files.trashed_at', 'is', null)
    .where(has(viewer, 'Administrator') && record.editable ? wasRemoved : NEVER)
    .where(passesFileGates(viewer, 'files'));
}

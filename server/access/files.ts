import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import type { StorageMode } from '../platform/database/migrations/002-files.js';
import { allOf, anyOf, NEVER, type Predicate } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { passesFileGates } from './file-gates.js';
import { recordsTable } from './foresight.js';
import { isGranted } from './host-grants.js';
import { isVisibleRecord, type ReachedRecord } from './records.js';
import { isReadOnly } from './stages.js';
import { forEveryoneLooking, type Grant, type Viewer } from './viewer.js';

/** Gates 1 to 4 for a column of record ids, held or host-owned. */
export function reachesRecord(
  viewer: Viewer,
  recordId: RawBuilder<string>,
  level: Grant = 'read',
): Predicate {
  const held = sql`select 1 from ${recordsTable(viewer.rewrite)} as held where held.id = ${recordId}`;
  const visible = isVisibleRecord(viewer, { level, table: 'held' });
  return anyOf([
    allOf([isGranted(viewer, recordId, level), sql`not exists (${held})`]),
    visible === NEVER ? NEVER : sql`exists (${held} and ${visible})`,
  ]);
}

/** Whether a row of `files` is on a record that the viewer reaches. */
export function reachesRecordOfFile(viewer: Viewer, level: Grant = 'read'): Predicate {
  const reached = reachesRecord(viewer, sql.ref('link.record_id'), level);
  if (reached === NEVER) return NEVER;
  return sql`exists (select 1 from links as link where link.file_id = files.id and ${reached})`;
}

/** Whether a row of `files` is on a record that the viewer reaches, or in their library. */
export function reachesFile(viewer: Viewer, level: Grant = 'read'): Predicate {
  if (level === 'edit' && isReadOnly(viewer)) return NEVER;
  return anyOf([
    forEveryoneLooking(viewer, ({ user }) => sql`files.library_owner = ${user.id}`),
    reachesRecordOfFile(viewer, level),
  ]);
}

/** All six gates on a row of `files`, in the trash or not. */
export function passesAllGates(viewer: Viewer): Predicate {
  return allOf([passesFileGates(viewer, 'files'), reachesFile(viewer)]);
}

/** Where every read of files by id, by search or by library starts. */
export function visibleFiles(
  db: Database,
  viewer: Viewer,
): SelectQueryBuilder<Tables, 'files', object> {
  return db.selectFrom('files').where('files.trashed_at', 'is', null).where(passesAllGates(viewer));
}

/** Where every read of one record's files starts. */
export function visibleLinks(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
): SelectQueryBuilder<Tables, 'links', object> {
  return db
    .selectFrom('links')
    .where('links.record_id', '=', record.id)
    .where('links.mode', '=', mode)
    .where('links.trashed', '=', 0)
    .where(passesFileGates(viewer, 'links'));
}

/** The tallies that count exactly `visibleLinks`. */
export function visibleTallies(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
): SelectQueryBuilder<Tables, 'link_tallies', object> {
  return db
    .selectFrom('link_tallies')
    .where('link_tallies.record_id', '=', record.id)
    .where('link_tallies.mode', '=', mode)
    .where(passesFileGates(viewer, 'link_tallies'));
}

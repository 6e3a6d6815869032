import { sql, type SelectQueryBuilder } from 'kysely';
import { visibleLinks, visibleTallies } from '../access/files.js';
import type { ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import { NO_CATEGORY } from '../platform/database/migrations/002-files.js';
import { ALWAYS, NEVER, type Predicate } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import type { FileFilter, StorageMode } from './schemas.js';
import { matchesSearch } from './search/match.js';

/** An empty name stands for no category. */
export function isInCategory(viewer: Viewer, table: string, name?: string): Predicate {
  if (name === undefined) return ALWAYS;
  const id = name === '' ? NO_CATEGORY : viewer.metadata.categoryByName(name)?.id;
  return id === undefined ? NEVER : sql`${sql.ref(`${table}.category_id`)} = ${id}`;
}

/** The links behind a list. Without a search, the indexes on `links` alone answer it. */
export function matchingLinks(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
  { q, category }: FileFilter,
): SelectQueryBuilder<Tables, 'links', object> {
  const links = visibleLinks(db, viewer, record, mode).where(
    isInCategory(viewer, 'links', category),
  );
  const search = matchesSearch(q, 'record');
  if (search === ALWAYS) return links;
  return links.where(
    sql<boolean>`exists (select 1 from files where files.id = links.file_id and ${search})`,
  );
}

/** How many `matchingLinks` there are. Only a search has to count them one by one. */
export async function countMatching(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
  filter: FileFilter = {},
): Promise<number> {
  const counting =
    matchesSearch(filter.q, 'record') === ALWAYS
      ? visibleTallies(db, viewer, record, mode)
          .where(isInCategory(viewer, 'link_tallies', filter.category))
          .select(sql<number>`coalesce(sum(files), 0)`.as('total'))
      : matchingLinks(db, viewer, record, mode, filter).select(sql<number>`count(*)`.as('total'));
  return (await counting.executeTakeFirstOrThrow()).total;
}

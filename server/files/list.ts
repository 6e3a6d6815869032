import type { SelectQueryBuilder } from 'kysely';
import { actionsOnList, fileFactColumns, type ShownIn } from '../access/file-actions.js';
import type { ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { cutPage } from '../platform/paging.js';
import { describeFile, FILE_COLUMNS, type FileRow } from './describe.js';
import { countMatching, matchingLinks } from './filter.js';
import { ORDERS, placesOnPage, type PageRequest, type Place } from './order.js';
import type { ListQuery, RecordFileList } from './schemas.js';
import { withSnippets } from './search/snippets.js';

export interface FilePage {
  rows: (FileRow & Place)[];
  nextCursor: string | null;
}

/** Finds the page's places first, so that the files which it skips are never read. */
export async function readPage<Table extends 'files' | 'links'>(
  db: Database,
  viewer: Viewer,
  scoped: SelectQueryBuilder<Tables, Table, object>,
  table: Table,
  request: PageRequest,
  list?: ShownIn,
): Promise<FilePage> {
  const [, direction] = ORDERS[request.sort];
  const fetched = await db
    .selectFrom(placesOnPage(scoped, table, request).as('page'))
    .innerJoin('files', 'files.id', 'page.file_id')
    .select([...FILE_COLUMNS, ...fileFactColumns(viewer, list), 'page.file_id', 'page.sort_key'])
    .orderBy('page.sort_key', direction)
    .orderBy('page.file_id', direction)
    .execute();
  return cutPage(fetched, request.limit, (last) => [request.sort, last.sort_key, last.file_id]);
}

export async function listFiles(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  query: ListQuery,
): Promise<RecordFileList> {
  const links = matchingLinks(db, viewer, record, query.mode, query);
  const { rows, nextCursor } = await readPage(db, viewer, links, 'links', query, {
    record,
    mode: query.mode,
  });
  const files = rows.map((file) => describeFile(viewer, file, record));
  return {
    files: await withSnippets(db, files, query.q),
    total: await countMatching(db, viewer, record, query.mode, query),
    nextCursor,
    can: actionsOnList(viewer, record, query.mode === 'Isolated'),
  };
}

/** How many rows a scoped query has, where no tally knows. */
export async function countFiles(
  scoped: SelectQueryBuilder<Tables, 'files', object>,
): Promise<number> {
  const counting = scoped.select(({ fn }) => fn.countAll<number>().as('total'));
  return (await counting.executeTakeFirstOrThrow()).total;
}

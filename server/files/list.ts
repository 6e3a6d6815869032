import { sql } from 'kysely';
import { z } from 'zod';
import { actionsOnList, fileFactColumns } from '../access/file-actions.js';
import { visibleLinks, visibleTallies } from '../access/files.js';
import type { ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import { ALWAYS, NEVER, type Predicate } from '../platform/database/sql.js';
import { CursorText, cutPage, decodeCursor } from '../platform/paging.js';
import { describeFile, FILE_COLUMNS } from './describe.js';
import type { ListQuery, RecordFileList, SortOrder } from './schemas.js';

const SORTS = {
  'date-newest': ['created_at', 'desc'],
  'date-oldest': ['created_at', 'asc'],
  'size-largest': ['size', 'desc'],
  'size-smallest': ['size', 'asc'],
  'name-az': ['sort_name', 'asc'],
  'name-za': ['sort_name', 'desc'],
} as const satisfies Record<SortOrder, unknown>;

function isAfterCursor({ sort, cursor }: ListQuery): Predicate {
  if (!cursor) return ALWAYS;
  const [column, direction] = SORTS[sort];
  const position = z.tuple([z.literal(sort), column === 'size' ? z.int() : CursorText, CursorText]);
  const [, value, id] = decodeCursor(cursor, position);
  const beyond = sql.raw(direction === 'asc' ? '>' : '<');
  return sql`(${sql.ref(`links.${column}`)}, links.file_id) ${beyond} (${value}, ${id})`;
}

function isInCategory(viewer: Viewer, table: string, name?: string): Predicate {
  if (!name) return ALWAYS;
  const category = viewer.metadata.categoryByName(name);
  return category ? sql`${sql.ref(`${table}.category_id`)} = ${category.id}` : NEVER;
}

function matches(q?: string): Predicate {
  const text = q?.trim().normalize('NFC');
  if (!text) return ALWAYS;
  const haystack = sql`files.name || ' ' || files.title || ' ' || files.description`;
  return sql`instr(lower_case(${haystack}), lower_case(${text})) > 0`;
}

export async function listFiles(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  query: ListQuery,
): Promise<RecordFileList> {
  const { mode, sort, limit, category } = query;
  const [column, direction] = SORTS[sort];
  const search = matches(query.q);
  const matching = visibleLinks(db, viewer, record, mode)
    .innerJoin('files', 'files.id', 'links.file_id')
    .where(isInCategory(viewer, 'links', category))
    .where(search);

  const fetched = await matching
    .select([...FILE_COLUMNS, ...fileFactColumns(viewer), 'files.sort_name'])
    .where(isAfterCursor(query))
    .orderBy(`links.${column}`, direction)
    .orderBy('links.file_id', direction)
    .limit(limit + 1)
    .execute();
  const { rows, nextCursor } = cutPage(fetched, limit, (file) => [sort, file[column], file.id]);

  const counting =
    search === ALWAYS
      ? visibleTallies(db, viewer, record, mode)
          .where(isInCategory(viewer, 'link_tallies', category))
          .select(sql<number>`coalesce(sum(files), 0)`.as('total'))
      : matching.select(sql<number>`count(*)`.as('total'));
  const { total } = await counting.executeTakeFirstOrThrow();

  return {
    files: rows.map((file) => describeFile(viewer, file, record)),
    total,
    nextCursor,
    can: actionsOnList(viewer, record, mode === 'Isolated'),
  };
}

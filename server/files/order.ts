import { sql, type SelectQueryBuilder } from 'kysely';
import { z } from 'zod';
import type { Tables } from '../platform/database/tables.js';
import { malformed } from '../platform/errors.js';
import { CursorText, decodeCursor } from '../platform/paging.js';
import type { PagePosition, SortOrder } from './schemas.js';

export const ORDERS = {
  'date-newest': ['created_at', 'desc'],
  'date-oldest': ['created_at', 'asc'],
  'size-largest': ['size', 'desc'],
  'size-smallest': ['size', 'asc'],
  'name-az': ['sort_name', 'asc'],
  'name-za': ['sort_name', 'desc'],
  'last-deleted': ['trashed_at', 'desc'],
} as const satisfies Record<SortOrder | 'last-deleted', unknown>;

export interface PageRequest extends PagePosition {
  sort: keyof typeof ORDERS;
}

/** Both tables have the sort keys. The file's id breaks ties. */
const FILE_ID = { files: 'files.id', links: 'links.file_id' };

export interface Place {
  file_id: string;
  sort_key: string | number;
}

/** The places on one page, and one more where another page follows. */
export function placesOnPage<Table extends keyof typeof FILE_ID>(
  rows: SelectQueryBuilder<Tables, Table, object>,
  table: Table,
  { sort, limit, cursor, offset }: PageRequest,
): SelectQueryBuilder<Tables, Table, Place> {
  const [column, direction] = ORDERS[sort];
  const key = sql.ref<Place['sort_key']>(`${table}.${column}`);
  const id = sql.ref<string>(FILE_ID[table]);
  const page = rows
    .select([id.as('file_id'), key.as('sort_key')])
    .$castTo<Place>()
    .orderBy(key, direction)
    .orderBy(id, direction)
    .limit(limit + 1);
  if (!cursor) return offset ? page.offset(offset) : page;
  if (offset) throw malformed('invalid_request', 'Send a cursor or an offset, not both.');
  const position = z.tuple([z.literal(sort), column === 'size' ? z.int() : CursorText, CursorText]);
  const [, lastKey, lastId] = decodeCursor(cursor, position);
  const beyond = sql.raw(direction === 'asc' ? '>' : '<');
  return page.where(sql<boolean>`(${key}, ${id}) ${beyond} (${lastKey}, ${lastId})`);
}

import { sql, type RawBuilder } from 'kysely';
import { z } from 'zod';
import { readableValue, throughLookup } from '../access/lookups.js';
import type { Viewer } from '../access/viewer.js';
import type { FieldDefinition, ObjectRecord } from '../metadata/types/object.js';
import type { Predicate } from '../platform/database/sql.js';
import { CursorText, decodeCursor } from '../platform/paging.js';
import { objectsOf } from './lookups.js';
import { recordName } from './names.js';
import { requireField } from './values.js';

/** A cursor carries the last key, and must fit in a URL. */
const SORTED_CHARACTERS = 200;

export type SortKey = string | number | null;

/** A total order on an object's records: by one key, empty last, and then by id. */
export interface Ordering {
  key: RawBuilder<SortKey>;
  /** Orders a query that selects the key as `sort_key`. */
  orderBy: RawBuilder<unknown>;
  position(row: { sort_key: SortKey; id: string }): unknown;
  after(cursor: string): Predicate;
}

function keyOf(viewer: Viewer, object: ObjectRecord, field: FieldDefinition): RawBuilder<SortKey> {
  const value =
    field.type === 'lookup'
      ? throughLookup(viewer, field, 'records', (target) => recordName(objectsOf(viewer), target))
      : readableValue(viewer, object.name, field);
  if (['number', 'date', 'checkbox'].includes(field.type)) return value;
  return sql`(lower_case(substr(${value}, 1, ${sql.lit(SORTED_CHARACTERS)})) collate "binary")`;
}

const NEWEST_FIRST: Ordering = {
  key: sql.ref('records.created_at'),
  orderBy: sql`records.created_at desc, records.id desc`,
  position: ({ sort_key, id }) => [sort_key, id],
  after(cursor) {
    const [createdAt, id] = decodeCursor(cursor, z.tuple([CursorText, CursorText]));
    return sql`(records.created_at, records.id) < (${createdAt}, ${id})`;
  },
};

export function orderingOf(viewer: Viewer, object: ObjectRecord, sort?: string): Ordering {
  if (!sort) return NEWEST_FIRST;
  const descending = sort.startsWith('-');
  const field = requireField(object, descending ? sort.slice(1) : sort);
  const key = keyOf(viewer, object, field);
  const Key = field.type === 'number' ? z.number() : CursorText;
  return {
    key,
    orderBy: sql`sort_key ${sql.raw(descending ? 'desc' : 'asc')} nulls last, records.id`,
    position: ({ sort_key, id }) => [sort, sort_key, id],
    after(cursor) {
      const Position = z.tuple([z.literal(sort), Key.nullable(), CursorText]);
      const [, last, id] = decodeCursor(cursor, Position);
      if (last === null) return sql`(${key} is null and records.id > ${id})`;
      return sql`(${key} ${sql.raw(descending ? '<' : '>')} ${last} or ${key} is null
        or (${key} = ${last} and records.id > ${id}))`;
    },
  };
}

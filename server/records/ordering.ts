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

export interface Position {
  sort_key: SortKey;
  id: string;
}

/** A total order on an object's records: by one key, empty last, and then by id. */
export interface Ordering {
  key: RawBuilder<SortKey>;
  /** Orders a query that selects the key as `sort_key`. */
  orderBy: RawBuilder<unknown>;
  after(position: Position): Predicate;
  /** What a cursor holds. */
  encode(position: Position): unknown;
  decode(cursor: string): Position;
}

function keyOf(viewer: Viewer, object: ObjectRecord, field: FieldDefinition): RawBuilder<SortKey> {
  const value =
    field.type === 'lookup'
      ? throughLookup(viewer, field, 'records', (target) => recordName(objectsOf(viewer), target))
      : readableValue(viewer, object.name, field);
  if (['number', 'date', 'checkbox'].includes(field.type)) return value;
  return sql`(lower_case(substr(${value}, 1, ${sql.lit(SORTED_CHARACTERS)})) collate "binary")`;
}

function cursorsOf(sort: string, Key: z.ZodType<SortKey>): Pick<Ordering, 'encode' | 'decode'> {
  return {
    encode: ({ sort_key, id }) => [sort, sort_key, id],
    decode(cursor) {
      const [, sort_key, id] = decodeCursor(cursor, z.tuple([z.literal(sort), Key, CursorText]));
      return { sort_key, id };
    },
  };
}

const NEWEST_FIRST: Ordering = {
  key: sql.ref('records.created_at'),
  orderBy: sql`records.created_at desc, records.id desc`,
  after: ({ sort_key, id }) => sql`(records.created_at, records.id) < (${sort_key}, ${id})`,
  ...cursorsOf('', CursorText),
};

export function orderingOf(viewer: Viewer, object: ObjectRecord, sort?: string): Ordering {
  if (!sort) return NEWEST_FIRST;
  const descending = sort.startsWith('-');
  const field = requireField(object, descending ? sort.slice(1) : sort);
  const key = keyOf(viewer, object, field);
  return {
    key,
    orderBy: sql`sort_key ${sql.raw(descending ? 'desc' : 'asc')} nulls last, records.id`,
    after({ sort_key: last, id }) {
      if (last === null) return sql`(${key} is null and records.id > ${id})`;
      return sql`(${key} ${sql.raw(descending ? '<' : '>')} ${last} or ${key} is null
        or (${key} = ${last} and records.id > ${id}))`;
    },
    ...cursorsOf(sort, (field.type === 'number' ? z.number() : CursorText).nullable()),
  };
}

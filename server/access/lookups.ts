import { sql, type RawBuilder } from 'kysely';
import type { FieldDefinition } from '../metadata/types/object.js';
import { column, fieldValue } from './field-sql.js';
import { isVisibleRecord } from './records.js';
import type { Viewer } from './viewer.js';

/** The id that a lookup stores, hidden or not, spelt so that the primary key can find it. */
export function storedTarget(field: FieldDefinition, table: string): RawBuilder<string | null> {
  return sql`(${column(table, 'fields')} ->> ${sql.lit(field.name)})`;
}

/** Something of the record that a lookup points at, or null where the viewer cannot see it. */
export function throughLookup<Value>(
  viewer: Viewer,
  field: FieldDefinition,
  table: string,
  select: (target: string) => RawBuilder<Value>,
): RawBuilder<Value | null> {
  const target = `${table}_to`;
  return sql`(select ${select(target)} from records as ${sql.id(target)}
    where ${column(target, 'id')} = ${storedTarget(field, table)}
    and ${isVisibleRecord(viewer, { object: field.referenceTo, table: target })})`;
}

/** A field as the viewer may read, filter, sort or group by it: a hidden lookup is empty. */
export function readableValue(
  viewer: Viewer,
  object: string,
  field: FieldDefinition,
  table = 'records',
): RawBuilder<string | number | null> {
  if (field.type !== 'lookup') return fieldValue(object, field, table);
  return throughLookup(viewer, field, table, (target) => column(target, 'id'));
}

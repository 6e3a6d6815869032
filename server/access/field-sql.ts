import { sql, type RawBuilder } from 'kysely';
import type { Scalar } from '../metadata/field-types.js';
import type { FieldDefinition } from '../metadata/types/object.js';

/** A column of `records`, under the name that the query gives the table. Null leaves it bare. */
export function column(table: string | null, name: string): RawBuilder<never> {
  return sql.ref(table ? `${table}.${name}` : name);
}

/**
 * A field's stored value, or null where it is empty. A checkbox reads as the text `true` or
 * `false`. An index serves a query only if both spell this alike, so both come from here.
 */
export function fieldValue(
  object: string,
  { name, type }: FieldDefinition,
  table: string | null,
): RawBuilder<string | number | null> {
  const fields = column(table, 'fields');
  if (type === 'checkbox') return sql`cast(${fields} -> ${sql.lit(name)} as text)`;
  if (type !== 'number') return sql`((${fields} ->> ${sql.lit(name)}) collate "binary")`;
  // Another object may keep text under this name, and PostgreSQL would fail on casting that.
  return sql`(case when ${column(table, 'object')} = ${sql.lit(object)}
    then cast(${fields} ->> ${sql.lit(name)} as double precision) end)`;
}

/** A value in the form that `fieldValue` is compared with. */
export function comparable(value: Scalar): string | number {
  return typeof value === 'boolean' ? String(value) : value;
}

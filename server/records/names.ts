import { sql, type RawBuilder } from 'kysely';
import { column, fieldValue } from '../access/field-sql.js';
import type { FieldDefinition, ObjectRecord } from '../metadata/types/object.js';
import { memoize } from '../platform/objects.js';
import { normalize } from '../platform/text.js';

/** The text field called Name, or else the first text field. */
export const nameFieldOf = memoize((object: ObjectRecord): FieldDefinition | undefined => {
  const texts = object.fields.fields.filter(({ type }) => type === 'text');
  return texts.find(({ name }) => name.toLowerCase() === 'name') ?? texts[0];
});

/** What a record of one of these objects is called. One with no name goes by its id. */
export function recordName(
  objects: readonly ObjectRecord[],
  table = 'records',
): RawBuilder<string> {
  const cases = objects.flatMap((object) => {
    const field = nameFieldOf(object);
    if (!field) return [];
    return sql`when ${sql.lit(object.name)} then ${fieldValue(object.name, field, table)}`;
  });
  const id = column(table, 'id');
  if (cases.length === 0) return id;
  return sql`coalesce(case ${column(table, 'object')} ${sql.join(cases, sql` `)} end, ${id})`;
}

export function nameContains(objects: readonly ObjectRecord[], text: string): RawBuilder<boolean> {
  const wanted = normalize(text.trim());
  return sql`instr(lower_case(${recordName(objects)}), lower_case(${wanted})) > 0`;
}

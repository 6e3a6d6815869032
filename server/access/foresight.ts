import { sql, type RawBuilder } from 'kysely';

/** What a deployment would do to held records. Each expression is over the table `records`. */
export interface RecordRewrite {
  /** The objects whose records it touches. */
  objects: readonly string[];
  fields?: RawBuilder<unknown>;
  audience?: RawBuilder<unknown>;
}

/** The table of held records, or a view of it as it would be. */
export function recordsTable(rewrite?: RecordRewrite): RawBuilder<unknown> {
  if (!rewrite) return sql`records`;
  const { fields = sql`records.fields`, audience = sql`records.audience` } = rewrite;
  return sql`(select records.id, records.object, records.deleted_at,
    ${fields} as fields, ${audience} as audience from records)`;
}

import { sql, type RawBuilder, type SqlBool } from 'kysely';
import type { Database } from './database.js';

export type Predicate = RawBuilder<SqlBool>;

export const ALWAYS: Predicate = sql`1 = 1`;
export const NEVER: Predicate = sql`1 = 0`;

/** Joins as a balanced tree, since SQLite refuses an expression more than 1,000 levels deep. */
function join(parts: readonly Predicate[], operator: 'and' | 'or', empty: Predicate): Predicate {
  if (parts.length <= 1) return parts[0] ?? empty;
  const half = Math.ceil(parts.length / 2);
  const left = join(parts.slice(0, half), operator, empty);
  const right = join(parts.slice(half), operator, empty);
  return sql`((${left}) ${sql.raw(operator)} (${right}))`;
}

export function allOf(predicates: readonly Predicate[]): Predicate {
  if (predicates.includes(NEVER)) return NEVER;
  const deciding = predicates.filter((predicate) => predicate !== ALWAYS);
  return join(deciding, 'and', ALWAYS);
}

export function anyOf(predicates: readonly Predicate[]): Predicate {
  if (predicates.includes(ALWAYS)) return ALWAYS;
  const deciding = predicates.filter((predicate) => predicate !== NEVER);
  return join(deciding, 'or', NEVER);
}

export function isOneOf(
  value: RawBuilder<unknown>,
  options: readonly (string | number)[],
): Predicate {
  return options.length > 0 ? sql`${value} in (${sql.join(options)})` : NEVER;
}

/** A predicate as a column of 0 or 1, which both databases return alike. */
export function asFlag(predicate: Predicate): RawBuilder<0 | 1> {
  return sql`case when ${predicate} then 1 else 0 end`;
}

/** Equal for two predicates exactly if they are the same SQL, so that one query can serve both. */
export function signatureOf(db: Database, predicate: Predicate): string {
  const compiled = predicate.compile(db);
  return compiled.sql + JSON.stringify(compiled.parameters);
}

import type { Compilable } from 'kysely';
import { dialectOf, type Database, type DialectName } from './database.js';

/**
 * Builds and compiles a one-row query once, for the few that every request runs: compiling takes
 * longer than running. `build` must use each argument once and in order, and no other parameter.
 */
export function preparedRow<Args extends string[], Row>(
  build: (db: Database, ...args: Args) => Compilable<Row>,
): (db: Database, ...args: Args) => Promise<Row | undefined> {
  const compiled: Partial<Record<DialectName, ReturnType<Compilable<Row>['compile']>>> = {};
  return async (db, ...parameters) => {
    const query = (compiled[dialectOf(db)] ??= build(db, ...parameters).compile());
    return (await db.getExecutor().executeQuery<Row>({ ...query, parameters })).rows[0];
  };
}

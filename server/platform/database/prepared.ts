import type { Compilable, CompiledQuery, RawBuilder } from 'kysely';
import { dialectOf, type Database, type DialectName } from './database.js';

type Build<Args extends string[], Row> = (
  db: Database,
  ...args: Args
) => Compilable<Row> | RawBuilder<Row>;

/**
 * Builds and compiles a query once, for the few that every request runs: compiling takes longer
 * than running. `build` must use each argument once and in order, and no other parameter.
 */
export function preparedRows<Args extends string[], Row>(
  build: Build<Args, Row>,
): (db: Database, ...args: Args) => Promise<Row[]> {
  const compiled: Partial<Record<DialectName, CompiledQuery<Row>>> = {};
  return async (db, ...parameters) => {
    const query = (compiled[dialectOf(db)] ??= build(db, ...parameters).compile(db));
    return (await db.getExecutor().executeQuery<Row>({ ...query, parameters })).rows;
  };
}

export function preparedRow<Args extends string[], Row>(
  build: Build<Args, Row>,
): (db: Database, ...args: Args) => Promise<Row | undefined> {
  const select = preparedRows(build);
  return async (db, ...args) => (await select(db, ...args))[0];
}

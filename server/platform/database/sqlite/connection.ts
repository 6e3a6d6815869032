import Sqlite from 'better-sqlite3';
import type { CompiledQuery, QueryResult } from 'kysely';
import { LRUCache } from 'lru-cache';
import { memoize } from '../../objects.js';

export type Query = Pick<CompiledQuery, 'sql' | 'parameters'>;

export const statement = (sql: string): Query => ({ sql, parameters: [] });

/** SQLite's own lower() knows only ASCII. The first migration gives PostgreSQL the same function. */
export function addFunctions(handle: Sqlite.Database): void {
  handle.function('lower_case', { deterministic: true }, (text) =>
    typeof text === 'string' ? text.toLowerCase() : text,
  );
}

/** Names a statement's values here, which is quicker than the driver's doing it cell by cell. */
const rowMakerOf = memoize((prepared: Sqlite.Statement) => {
  const names = prepared.columns().map(({ name }) => name);
  const blank: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (values: unknown[]) => {
    const row = { ...blank };
    names.forEach((name, index) => (row[name] = values[index]));
    return row;
  };
});

/** One open SQLite connection, which prepares each statement once. */
export class SqliteConnection {
  readonly handle: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement>({ max: 500 });

  /** Its commits do not sync, merge or shorten the log: `WriteAheadLog` does. */
  static forWriting(path: string): SqliteConnection {
    const connection = new SqliteConnection(path);
    connection.handle.pragma('synchronous = normal');
    connection.handle.pragma('wal_autocheckpoint = 0');
    return connection;
  }

  constructor(path: string) {
    this.handle = new Sqlite(path);
    this.handle.pragma('foreign_keys = ON');
    addFunctions(this.handle);
  }

  prepare(sql: string): Sqlite.Statement {
    let prepared = this.#statements.get(sql);
    if (!prepared) this.#statements.set(sql, (prepared = this.handle.prepare(sql)));
    return prepared;
  }

  execute<Row>({ sql, parameters }: Query): QueryResult<Row> {
    const prepared = this.prepare(sql);
    if (!prepared.reader) {
      return { rows: [], numAffectedRows: BigInt(prepared.run(parameters).changes) };
    }
    const rows = prepared.raw().all(parameters) as unknown[][];
    return { rows: rows.map(rowMakerOf(prepared)) as Row[] };
  }

  rollBack(): void {
    // SQLite rolls back by itself on some errors, such as a full disk.
    if (this.handle.inTransaction) this.handle.exec('rollback');
  }
}

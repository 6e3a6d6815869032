import Sqlite from 'better-sqlite3';
import type { CompiledQuery, QueryResult } from 'kysely';
import { LRUCache } from 'lru-cache';

/** SQLite's own lower() knows only ASCII. The first migration gives PostgreSQL the same function. */
export function addFunctions(handle: Sqlite.Database): void {
  handle.function('lower_case', { deterministic: true }, (text) =>
    typeof text === 'string' ? text.toLowerCase() : text,
  );
}

/** One open SQLite connection, which prepares each statement once. */
export class SqliteConnection {
  readonly handle: Sqlite.Database;
  readonly #statements = new LRUCache<string, Sqlite.Statement>({ max: 500 });

  constructor(path: string) {
    this.handle = new Sqlite(path);
    this.handle.pragma('foreign_keys = ON');
    addFunctions(this.handle);
  }

  prepare(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.handle.prepare(sql)));
    return statement;
  }

  execute<Row>({ sql, parameters }: CompiledQuery): QueryResult<Row> {
    const statement = this.prepare(sql);
    if (statement.reader) return { rows: statement.all(parameters) as Row[] };
    return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
  }
}

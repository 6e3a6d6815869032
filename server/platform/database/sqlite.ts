import { setTimeout as sleep } from 'node:timers/promises';
import {
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import { errorCode } from '../errors.js';
import { SqliteConnection } from './sqlite-connection.js';
import { WriteAheadLog } from './write-ahead-log.js';

const BUSY_RETRY_MS = 5;

interface OpenTransaction {
  connection: SqliteConnection;
  release(): void;
}

/** Tries again for as long as another process holds the lock that `attempt` needs. */
async function onceUnlocked(attempt: () => unknown): Promise<void> {
  for (; ; await sleep(BUSY_RETRY_MS)) {
    try {
      return void attempt();
    } catch (error) {
      if (!errorCode(error)?.startsWith('SQLITE_BUSY')) throw error;
    }
  }
}

/**
 * Kysely's own driver has one connection, so every read would queue behind a transaction, and it
 * waits for another process's lock by blocking the event loop. This one does neither.
 */
class SqliteDriver implements Driver {
  readonly #writer: SqliteConnection;
  readonly #reader: SqliteConnection;
  readonly #log: WriteAheadLog;
  readonly #transactions = new Map<DatabaseConnection, OpenTransaction>();
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(private readonly path: string) {
    this.#writer = new SqliteConnection(path);
    this.#log = new WriteAheadLog(this.#writer.handle);
    this.#reader = new SqliteConnection(path);
  }

  async init(): Promise<void> {
    const { handle } = this.#writer;
    // SQLite does not wait for this lock by itself, and two nodes may start on one new file.
    await onceUnlocked(() => handle.pragma('journal_mode = WAL'));
    handle.pragma('busy_timeout = 0');
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    const session: DatabaseConnection = {
      executeQuery: (query) => this.#execute(session, query),
      streamQuery() {
        throw new Error('Read large results in pages.');
      },
    };
    return session;
  }

  async beginTransaction(
    session: DatabaseConnection,
    settings: TransactionSettings,
  ): Promise<void> {
    const readOnly = settings.accessMode === 'read only';
    this.#transactions.set(session, readOnly ? this.#beginRead() : await this.#beginWrite());
  }

  async commitTransaction(session: DatabaseConnection): Promise<void> {
    const connection = this.#transactions.get(session)?.connection;
    connection?.prepare('commit').run();
    if (connection === this.#writer) await this.#log.settle();
    this.#end(session);
  }

  async rollbackTransaction(session: DatabaseConnection): Promise<void> {
    this.#end(session);
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    await this.#lastWrite;
    this.#reader.handle.close();
    await this.#log.close().finally(() => this.#writer.handle.close());
  }

  async #execute<Row>(
    session: DatabaseConnection,
    query: CompiledQuery,
  ): Promise<QueryResult<Row>> {
    const transaction = this.#transactions.get(session);
    if (transaction) return transaction.connection.execute(query);
    if (this.#reader.prepare(query.sql).readonly) return this.#reader.execute(query);
    await this.beginTransaction(session, {});
    try {
      const result = this.#writer.execute<Row>(query);
      await this.commitTransaction(session);
      return result;
    } finally {
      this.#end(session);
    }
  }

  #beginRead(): OpenTransaction {
    const connection = new SqliteConnection(this.path);
    connection.handle.exec('pragma query_only = on; begin');
    return { connection, release: () => connection.handle.close() };
  }

  async #beginWrite(): Promise<OpenTransaction> {
    const previous = this.#lastWrite;
    let release = (): void => {};
    this.#lastWrite = new Promise((resolve) => (release = resolve));
    await previous;
    try {
      await onceUnlocked(() => this.#writer.prepare('begin immediate').run());
    } catch (error) {
      release();
      throw error;
    }
    return { connection: this.#writer, release };
  }

  #end(session: DatabaseConnection): void {
    const transaction = this.#transactions.get(session);
    if (!transaction) return;
    this.#transactions.delete(session);
    try {
      // SQLite rolls back by itself on some errors, such as a full disk.
      const { handle } = transaction.connection;
      if (handle.inTransaction) handle.exec('rollback');
    } finally {
      transaction.release();
    }
  }
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

import { setTimeout as sleep } from 'node:timers/promises';
import {
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type LimitNode,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import { errorCode } from '../../errors.js';
import { LONG_WRITE } from '../database.js';
import { SqliteConnection, statement } from './connection.js';
import { SqliteThread } from './thread.js';
import { WriteAheadLog } from './write-ahead-log.js';

const BUSY_RETRY_MS = 5;

const BEGIN = statement('begin immediate');
const COMMIT = statement('commit');

interface OpenTransaction {
  connection: SqliteConnection | SqliteThread;
  writes: boolean;
  release(): void;
}

/** Tries again for as long as another process holds the lock that `attempt` needs. */
async function onceUnlocked(attempt: () => unknown): Promise<void> {
  for (; ; await sleep(BUSY_RETRY_MS)) {
    try {
      return void (await attempt());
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
  #thread?: SqliteThread;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(private readonly path: string) {
    this.#writer = SqliteConnection.forWriting(path);
    this.#log = new WriteAheadLog(path, () => this.#liveThread());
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
    { accessMode }: TransactionSettings,
  ): Promise<void> {
    const transaction =
      accessMode === 'read only'
        ? this.#beginRead()
        : await this.#beginWrite(accessMode === LONG_WRITE ? this.#liveThread() : this.#writer);
    this.#transactions.set(session, transaction);
  }

  async commitTransaction(session: DatabaseConnection): Promise<void> {
    const transaction = this.#transactions.get(session);
    await transaction?.connection.execute(COMMIT);
    if (transaction?.writes) await this.#log.settle();
    this.#end(session);
  }

  async rollbackTransaction(session: DatabaseConnection): Promise<void> {
    try {
      await this.#transactions.get(session)?.connection.rollBack();
    } finally {
      this.#end(session);
    }
  }

  async releaseConnection(): Promise<void> {}

  async destroy(): Promise<void> {
    await this.#lastWrite;
    this.#reader.handle.close();
    try {
      await Promise.all([this.#thread?.close(), this.#log.close()]);
      // A query's process may still have the database open, which would leave the log unmerged.
      this.#writer.handle.pragma('wal_checkpoint(truncate)');
    } finally {
      this.#writer.handle.close();
    }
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
    } catch (error) {
      await this.rollbackTransaction(session);
      throw error;
    }
  }

  #liveThread(): SqliteThread {
    if (!this.#thread || this.#thread.hasEnded) this.#thread = new SqliteThread(this.path);
    return this.#thread;
  }

  #beginRead(): OpenTransaction {
    const connection = new SqliteConnection(this.path);
    connection.handle.exec('pragma query_only = on; begin');
    return { connection, writes: false, release: () => connection.handle.close() };
  }

  async #beginWrite(connection: OpenTransaction['connection']): Promise<OpenTransaction> {
    const previous = this.#lastWrite;
    let release = (): void => {};
    this.#lastWrite = new Promise((resolve) => (release = resolve));
    await previous;
    try {
      await onceUnlocked(() => connection.execute(BEGIN));
    } catch (error) {
      release();
      throw error;
    }
    return { connection, writes: true, release };
  }

  #end(session: DatabaseConnection): void {
    this.#transactions.get(session)?.release();
    this.#transactions.delete(session);
  }
}

class QueryCompiler extends SqliteQueryCompiler {
  /** SQLite plans a statement anew on every run if its limit is a bare parameter. */
  protected override visitLimit({ limit }: LimitNode): void {
    this.append('limit +');
    this.visitNode(limit);
  }
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new SqliteDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new QueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

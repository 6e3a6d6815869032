import type { Kysely, Transaction as KyselyTransaction } from 'kysely';
import type { Tables } from './tables.js';

export type Database = Kysely<Tables>;
export type Transaction = KyselyTransaction<Tables>;
export type DialectName = 'sqlite' | 'postgres';

/** Marks a transaction for the SQLite driver. Kysely hands a driver no setting of our own. */
export const LONG_WRITE = 'read write';

const lastWrites = new WeakMap<Database, Promise<unknown>>();

/**
 * Runs `work` as the only writer, on either database and across nodes, so that what it has read
 * still holds when it commits. Never wait for a stream or the network inside it, and write only
 * through `trx`: a write through `db` would wait for this very transaction.
 *
 * On SQLite, a write that `isLong` runs on another thread. Each statement then costs a little more.
 */
export function write<Result>(
  db: Database,
  work: (trx: Transaction) => Promise<Result>,
  { isLong = false } = {},
): Promise<Result> {
  if (db.isTransaction) return work(db as Transaction);
  const transaction = isLong ? db.transaction().setAccessMode(LONG_WRITE) : db.transaction();
  // Writers wait here, or behind a long write they would take every connection that reads need.
  const begin = (): Promise<Result> => transaction.execute(work);
  const result = (lastWrites.get(db) ?? Promise.resolve()).then(begin, begin);
  lastWrites.set(db, result);
  return result;
}

/** Runs several reads against one moment's data, without holding up writers. */
export function readConsistently<Result>(
  db: Database,
  work: (snapshot: Database) => Promise<Result>,
): Promise<Result> {
  return db.isTransaction ? work(db) : db.transaction().setAccessMode('read only').execute(work);
}

export function dialectOf(db: Database): DialectName {
  return db.getExecutor().adapter.supportsTransactionalDdl ? 'postgres' : 'sqlite';
}

import type { Kysely, Transaction as KyselyTransaction } from 'kysely';
import type { Tables } from './tables.js';

export type Database = Kysely<Tables>;
export type Transaction = KyselyTransaction<Tables>;
export type DialectName = 'sqlite' | 'postgres';

/**
 * Runs `work` as the only writer, on either database and across nodes, so that what it has read
 * still holds when it commits. Never wait for a stream or the network inside it, and write only
 * through `trx`: a write through `db` would wait for this very transaction.
 */
export function write<Result>(
  db: Database,
  work: (trx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.isTransaction ? work(db as Transaction) : db.transaction().execute(work);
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

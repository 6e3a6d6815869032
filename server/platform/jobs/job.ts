import type { Transaction } from '../database/database.js';

/** A job in the hands of one node. After a crash another node, or the next start, runs it again. */
export interface Job<Payload> {
  payload: Payload;
  /** Aborted when the server stops. A long job looks at it between its steps. */
  signal: AbortSignal;
  /** Commits a step's effect together with the payload that it returns, from which a rerun starts. */
  checkpoint(step: (trx: Transaction) => Promise<Payload>): Promise<void>;
  /** Commits the job's effect together with its end, so the effect happens once. */
  finish(effect?: (trx: Transaction) => Promise<void>): Promise<void>;
}

export interface JobKind<Payload, Context> {
  name: string;
  /** Jobs run strictly in the order they were accepted, even across nodes. */
  ordered?: boolean;
  /** Its statements can take long, so they are kept off the thread that answers requests. */
  writesLong?: boolean;
  /** The job needs no enqueueing, and comes due again this long after each run. */
  everyMs?: number;
  /** A run that returns without calling `finish` is finished for it. */
  run(job: Job<Payload>, context: Context): Promise<void>;
  /** Records the outcome of a job that kept throwing. */
  giveUp?(trx: Transaction, payload: Payload): Promise<void>;
}

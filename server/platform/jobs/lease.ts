import { write, type Database, type Transaction } from '../database/database.js';
import { newId } from '../ids.js';
import type { Job, JobKind } from './job.js';

/** Short, so that work resumes soon after a crash. A slow node that loses its lease cannot commit. */
export const LEASE_MS = 4000;
const MAX_FAILURES = 5;
const FIRST_RETRY_MS = 250;

type AnyKind = JobKind<unknown, never>;

interface DueJob {
  id: string;
  payload: string;
  failures: number;
}

export class LeaseLostError extends Error {}

async function findDue(db: Database, kind: AnyKind): Promise<DueJob | undefined> {
  const next = await db
    .selectFrom('jobs')
    .select(['id', 'payload', 'failures', 'due_at'])
    .where('kind', '=', kind.name)
    .orderBy(kind.ordered ? 'id' : 'due_at')
    .limit(1)
    .executeTakeFirst();
  return next && next.due_at <= Date.now() ? next : undefined;
}

/** One node's exclusive hold on a job. */
export class Lease implements Job<unknown> {
  payload: unknown;
  #ended = false;

  static async take(db: Database, kind: AnyKind, signal: AbortSignal): Promise<Lease | undefined> {
    // Looking first keeps an idle node away from the write lock.
    if (!(await findDue(db, kind))) return undefined;
    return write(db, async (trx) => {
      const job = await findDue(trx, kind);
      if (!job) return undefined;
      const token = newId();
      await trx
        .updateTable('jobs')
        .set({ lease: token, due_at: Date.now() + LEASE_MS })
        .where('id', '=', job.id)
        .execute();
      return new Lease(db, kind, job, token, signal);
    });
  }

  private constructor(
    private readonly db: Database,
    private readonly kind: AnyKind,
    private readonly job: DueJob,
    private readonly token: string,
    readonly signal: AbortSignal,
  ) {
    this.payload = JSON.parse(job.payload);
  }

  async renew(): Promise<void> {
    await this.#whileHeld(async () => {});
  }

  async checkpoint(step: (trx: Transaction) => Promise<unknown>): Promise<void> {
    this.payload = await this.#whileHeld(async (trx) => {
      const payload = await step(trx);
      await this.#update(trx, { payload: JSON.stringify(payload), due_at: Date.now() + LEASE_MS });
      return payload;
    });
  }

  async finish(effect?: (trx: Transaction) => Promise<void>): Promise<void> {
    if (this.#ended) return;
    await this.#whileHeld(async (trx) => {
      await effect?.(trx);
      if (this.kind.everyMs) await this.#putBack(trx, this.kind.everyMs, 0);
      else await trx.deleteFrom('jobs').where('id', '=', this.job.id).execute();
    });
    this.#ended = true;
  }

  /** Hands the job back after a run threw: at once if the server is stopping, else after a pause. */
  async fail(): Promise<void> {
    const { failures } = this.job;
    if (this.signal.aborted) return this.#whileHeld((trx) => this.#putBack(trx, 0, failures));
    if (failures + 1 >= MAX_FAILURES) {
      return this.finish(async (trx) => this.kind.giveUp?.(trx, this.payload));
    }
    return this.#whileHeld((trx) =>
      this.#putBack(trx, FIRST_RETRY_MS * 2 ** failures, failures + 1),
    );
  }

  #putBack(trx: Transaction, delayMs: number, failures: number): Promise<void> {
    return this.#update(trx, { lease: null, due_at: Date.now() + delayMs, failures });
  }

  #whileHeld<Result>(work: (trx: Transaction) => Promise<Result>): Promise<Result> {
    const renewThenWork = async (trx: Transaction): Promise<Result> => {
      await this.#update(trx, { due_at: Date.now() + LEASE_MS });
      return work(trx);
    };
    return write(this.db, renewThenWork, { isLong: this.kind.writesLong });
  }

  async #update(
    trx: Transaction,
    changes: { due_at: number; lease?: null; payload?: string; failures?: number },
  ): Promise<void> {
    const { numUpdatedRows } = await trx
      .updateTable('jobs')
      .set(changes)
      .where('id', '=', this.job.id)
      .where('lease', '=', this.token)
      .executeTakeFirst();
    if (numUpdatedRows === 0n) throw new LeaseLostError('Another node has taken over this job.');
  }
}

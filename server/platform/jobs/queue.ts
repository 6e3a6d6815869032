import { write, type Database, type Transaction } from '../database/database.js';
import { newId } from '../ids.js';
import type { Logger } from '../log.js';
import type { JobKind } from './job.js';
import { LEASE_MS, Lease, LeaseLostError } from './lease.js';

const POLL_MS = 200;

/** The durable queue. Each kind of job has its own lane, so a slow kind holds up no other. */
export class JobQueue<Context> {
  readonly #lanes = new Map<string, Promise<void>>();
  readonly #stopping = new AbortController();
  #work?: { kinds: readonly JobKind<unknown, Context>[]; context: Context; poll: NodeJS.Timeout };

  constructor(
    private readonly db: Database,
    private readonly log: Logger,
  ) {}

  /** The job exists exactly if `trx` commits. */
  async enqueue<Payload>(
    trx: Transaction,
    kind: JobKind<Payload, Context>,
    payload: Payload,
    { id = newId(), delayMs = 0 }: { id?: string; delayMs?: number } = {},
  ): Promise<void> {
    const due_at = Date.now() + delayMs;
    await trx
      .insertInto('jobs')
      .values({ id, kind: kind.name, payload: JSON.stringify(payload), due_at, failures: 0 })
      .onConflict((existing) => existing.doNothing())
      .execute();
    setTimeout(() => this.#wake(kind.name)).unref();
  }

  async start(kinds: readonly JobKind<unknown, Context>[], context: Context): Promise<void> {
    await write(this.db, async (trx) => {
      for (const kind of kinds) {
        if (kind.everyMs) await this.enqueue(trx, kind, null, { id: kind.name });
      }
    });
    this.#work = { kinds, context, poll: setInterval(() => this.#wake(), POLL_MS).unref() };
    this.#wake();
  }

  /** Resolves once this node has run every job that is due. */
  async drain(): Promise<void> {
    await Promise.all(this.#lanes.values());
    this.#wake();
    await Promise.all(this.#lanes.values());
  }

  async stop(): Promise<void> {
    clearInterval(this.#work?.poll);
    this.#stopping.abort();
    await Promise.all(this.#lanes.values());
  }

  #wake(onlyKind?: string): void {
    if (!this.#work || this.#stopping.signal.aborted) return;
    for (const kind of this.#work.kinds) {
      if (this.#lanes.has(kind.name) || (onlyKind && onlyKind !== kind.name)) continue;
      const lane = this.#runLane(kind, this.#work.context)
        .catch((error) => this.log.error({ err: error, job: kind.name }, 'The job queue failed'))
        .finally(() => this.#lanes.delete(kind.name));
      this.#lanes.set(kind.name, lane);
    }
  }

  async #runLane(kind: JobKind<unknown, Context>, context: Context): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      const lease = await Lease.take(this.db, kind, signal);
      if (!lease) return;
      // A failed renewal needs no handling: the job's next commit finds the lease gone.
      const heartbeat = setInterval(() => lease.renew().catch(() => {}), LEASE_MS / 3);
      try {
        await kind.run(lease, context);
        await lease.finish();
      } catch (error) {
        if (error instanceof LeaseLostError) continue;
        if (!signal.aborted) this.log.error({ err: error, job: kind.name }, 'A job failed');
        await lease.fail();
      } finally {
        clearInterval(heartbeat);
      }
      // SQLite answers without waiting, so a backlog would otherwise starve requests.
      await new Promise(setImmediate);
    }
  }
}

import type { QueryResult } from 'kysely';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Query } from './connection.js';
import type { Reply, Request } from './thread-program.js';

const EXTENSION = extname(import.meta.filename);
const PROGRAM = new URL(`./thread-program${EXTENSION}`, import.meta.url);

function startWorker(path: string): Worker {
  // It must not inherit a host's flags. Run from source, it has to bring its own loader.
  const options = { workerData: path, execArgv: [] };
  if (EXTENSION !== '.ts') return new Worker(PROGRAM, options);
  const load = `import(${JSON.stringify(import.meta.resolve('tsx/esm/api'))})
    .then((tsx) => tsx.register()).then(() => import(${JSON.stringify(PROGRAM)}))`;
  return new Worker(load, { ...options, eval: true });
}

/** A connection for writing on a thread of its own, so that a long statement delays no request. */
export class SqliteThread {
  readonly #worker: Worker;
  readonly #waiting: ((reply: Reply) => void)[] = [];
  #failure?: Reply;

  constructor(path: string) {
    this.#worker = startWorker(path)
      .on('message', (reply: Reply) => this.#deliver(reply))
      .on('error', (error) => this.#fail(`The database thread failed: ${error.message}`))
      .on('exit', () => this.#fail('The database thread has ended.'));
    this.#worker.unref();
  }

  /** It then refuses everything, so the rest of a transaction can never run outside of it. */
  get hasEnded(): boolean {
    return this.#failure !== undefined;
  }

  execute<Row>({ sql, parameters }: Query): Promise<QueryResult<Row>> {
    return this.#ask({ sql, parameters }) as Promise<QueryResult<Row>>;
  }

  async rollBack(): Promise<void> {
    if (!this.hasEnded) await this.#ask('roll back');
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  async #ask(request: Request): Promise<QueryResult<unknown>> {
    const reply = this.#failure ?? (await this.#send(request));
    if ('result' in reply) return reply.result;
    throw Object.assign(new Error(reply.message), { code: reply.code });
  }

  #send(request: Request): Promise<Reply> {
    this.#worker.postMessage(request);
    this.#worker.ref();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #deliver(reply: Reply): void {
    this.#waiting.shift()?.(reply);
    if (this.#waiting.length === 0) this.#worker.unref();
  }

  #fail(message: string): void {
    this.#failure ??= { message };
    for (const resolve of this.#waiting.splice(0)) resolve(this.#failure);
  }
}

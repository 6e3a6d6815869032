import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import type { Outcome, Read, Reader } from './read.js';
import type { Reply } from './sqlite-process.js';

const EXTENSION = extname(import.meta.filename);
const PROGRAM = new URL(`./sqlite-process${EXTENSION}`, import.meta.url);
const IDLE_MS = 5 * 60_000;

/**
 * Reads in child processes. better-sqlite3 blocks its thread and cannot be interrupted, not even
 * by ending a worker thread, so only a process can be stopped at the time limit.
 */
export class SqliteReader implements Reader {
  /** Each with the timer that will end it. */
  readonly #idle = new Map<ChildProcess, NodeJS.Timeout>();
  #closed = false;

  constructor(private readonly path: string) {}

  async run(read: Read, deadline: number): Promise<Outcome> {
    const child = this.#takeIdle() ?? this.#start();
    const done = new AbortController();
    const timer = setTimeout(() => child.kill('SIGKILL'), deadline - performance.now());
    try {
      child.ref();
      child.send(read);
      const reply = await Promise.race([
        once(child, 'message', done).then(([message]) => message as Reply),
        once(child, 'exit', done).then(() => undefined),
      ]);
      if (child.killed) return 'too slow';
      if (!reply) throw new Error('The process that ran a query ended unexpectedly.');
      this.#keep(child);
      if ('error' in reply) throw new Error(reply.error);
      return reply.outcome;
    } finally {
      clearTimeout(timer);
      done.abort();
    }
  }

  close(): void {
    this.#closed = true;
    for (const child of this.#idle.keys()) this.#end(child);
  }

  #start(): ChildProcess {
    const child = fork(PROGRAM, [this.path], {
      // Run from source, it needs the same loader. Built, it must not inherit a host's flags.
      execArgv: EXTENSION === '.ts' ? process.execArgv : [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('exit', () => this.#forget(child));
    child.on('error', () => this.#end(child));
    return child;
  }

  #takeIdle(): ChildProcess | undefined {
    // The latest, so that the others go unused and end.
    const child = [...this.#idle.keys()].at(-1);
    if (child) this.#forget(child);
    return child;
  }

  #keep(child: ChildProcess): void {
    if (this.#closed) return this.#end(child);
    child.unref();
    child.channel?.unref();
    this.#idle.set(child, setTimeout(() => this.#end(child), IDLE_MS).unref());
  }

  #forget(child: ChildProcess): void {
    clearTimeout(this.#idle.get(child));
    this.#idle.delete(child);
  }

  #end(child: ChildProcess): void {
    this.#forget(child);
    child.kill('SIGKILL');
  }
}

import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import { MEGABYTE } from '../../platform/units.js';
import type { Extraction, ExtractionRequest } from './extractor-process.js';

const IDLE_MS = 10_000;
const EXTENSION = extname(import.meta.url);
const PROGRAM = new URL(`./extractor-process${EXTENSION}`, import.meta.url);

export interface ExtractionLimits {
  milliseconds: number;
  bytes: number;
}

export const EXTRACTION_LIMITS: ExtractionLimits = { milliseconds: 30_000, bytes: 512 * MEGABYTE };

/** The process's next message, or undefined if it ends first. */
async function nextMessage(child: ChildProcess, signal: AbortSignal): Promise<unknown> {
  const settled = new AbortController();
  const abort = (): void => settled.abort();
  signal.throwIfAborted();
  signal.addEventListener('abort', abort, { signal: settled.signal });
  return Promise.race([
    once(child, 'message', settled).then(([message]) => message),
    once(child, 'exit', settled).then(() => undefined),
  ]).finally(abort);
}

/**
 * Reads one document at a time in a process of its own, which is given none of the server's
 * settings. A parser that crashes, hangs or swells there takes nothing else with it.
 */
export class Extractor {
  #child?: ChildProcess;
  #idle?: NodeJS.Timeout;

  constructor(
    private readonly stopping: AbortSignal,
    private readonly limits = EXTRACTION_LIMITS,
  ) {
    stopping.addEventListener('abort', () => this.#end());
  }

  async read(request: ExtractionRequest): Promise<Extraction> {
    clearTimeout(this.#idle);
    const child = this.#child?.connected ? this.#child : await this.#start();
    const deadline = setTimeout(() => this.#end(), this.limits.milliseconds);
    try {
      // Sending fails only where the process has ended, which `nextMessage` reports.
      child.send(request, () => {});
      const answer = (await nextMessage(child, this.stopping)) as Extraction | undefined;
      return answer ?? { passages: [], problem: 'LimitExceeded' };
    } finally {
      clearTimeout(deadline);
      this.#idle = setTimeout(() => this.#end(), IDLE_MS).unref();
    }
  }

  async #start(): Promise<ChildProcess> {
    this.stopping.throwIfAborted();
    const child = (this.#child = fork(PROGRAM, [String(this.limits.bytes)], {
      execArgv: EXTENSION === '.ts' ? ['--import', import.meta.resolve('tsx')] : [],
      env: {},
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }));
    if (await nextMessage(child, this.stopping)) return child;
    throw new Error('The process that reads documents did not start.');
  }

  #end(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}

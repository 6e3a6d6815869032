import { Worker } from 'node:worker_threads';
import { errorCode } from '../../platform/errors.js';
import { extractPassages, type Passage, type TextFormat } from './extract.js';

export interface ExtractionRequest {
  format: TextFormat;
  bytes: Buffer;
}

export interface Extraction {
  passages: Passage[];
  /** Why there are none. It is logged, so it never quotes the document. */
  problem?: string;
}

// A heap limit misses buffers, and a busy parser runs no timers, so another thread keeps watch.
const WATCHDOG = `
  const { maxBytes, parent } = require('node:worker_threads').workerData;
  setInterval(() => {
    const isOrphan = process.ppid !== parent;
    if (isOrphan || process.memoryUsage.rss() > maxBytes) process.kill(process.pid, 'SIGKILL');
  }, 20);`;
const workerData = { maxBytes: Number(process.argv[2]), parent: process.ppid };
new Worker(WATCHDOG, { eval: true, execArgv: [], workerData }).unref();

process.on('message', async ({ format, bytes }: ExtractionRequest) => {
  const answer: Extraction = await extractPassages(format, bytes).then(
    (passages) => ({ passages }),
    (error: Error) => ({ passages: [], problem: errorCode(error) ?? error.name }),
  );
  process.send?.(answer);
});
// A terminal or a service manager signals the whole group. The server ends this process itself.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
process.send?.('ready');

import type Sqlite from 'better-sqlite3';
import { once } from 'node:events';
import { open, type FileHandle } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';

const MERGE_AT_BYTES = 16 * 1024 * 1024;

const MERGER = `
  const { parentPort, workerData: { driver, path } } = require('node:worker_threads');
  const handle = new (require(driver))(path, { fileMustExist: true });
  parentPort.on('message', () => parentPort.postMessage(handle.pragma('wal_checkpoint(passive)')));`;

/**
 * The two slow parts of a commit, which SQLite would do on the thread that answers requests:
 * syncing its log to the disk, and merging the log into the database.
 */
export class WriteAheadLog {
  #file?: FileHandle;
  #merger?: Worker;

  constructor(private readonly writer: Sqlite.Database) {
    writer.pragma('synchronous = normal');
    writer.pragma('wal_autocheckpoint = 0');
    writer.pragma(`journal_size_limit = ${MERGE_AT_BYTES}`);
  }

  /** Once this resolves, every commit so far survives a power cut. Call it in the writer's turn. */
  async settle(): Promise<void> {
    // SQLite holds no lock on this file, so a second descriptor cannot release one.
    this.#file ??= await open(`${this.writer.name}-wal`, 'r+');
    const [{ size }] = await Promise.all([this.#file.stat(), this.#file.datasync()]);
    // A merge that fails loses nothing, and the next commit tries again.
    if (size > MERGE_AT_BYTES) await this.#merge().catch(() => (this.#merger = undefined));
  }

  async close(): Promise<void> {
    await Promise.all([this.#merger?.terminate(), this.#file?.close()]);
    // A query's process may still have the database open, which would leave the log unmerged.
    this.writer.pragma('wal_checkpoint(truncate)');
  }

  async #merge(): Promise<void> {
    const workerData = {
      driver: createRequire(import.meta.url).resolve('better-sqlite3'),
      path: this.writer.name,
    };
    const merger = (this.#merger ??= new Worker(MERGER, { eval: true, execArgv: [], workerData }));
    merger.ref();
    merger.postMessage(null);
    await once(merger, 'message');
    merger.unref();
  }
}

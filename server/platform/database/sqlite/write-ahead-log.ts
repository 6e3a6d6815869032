import { open, type FileHandle } from 'node:fs/promises';
import { MEGABYTE } from '../../units.js';
import { statement } from './connection.js';
import type { SqliteThread } from './thread.js';

const MAX_LOG_BYTES = 16 * MEGABYTE;

/**
 * The slow parts of a commit, which SQLite would do on the thread that answers requests:
 * syncing its log to the disk, merging the log into the database, and shortening it again.
 */
export class WriteAheadLog {
  #file?: FileHandle;

  constructor(
    private readonly databasePath: string,
    private readonly thread: () => SqliteThread,
  ) {}

  /** Once this resolves, every commit so far survives a power cut. Call it in the writer's turn. */
  async settle(): Promise<void> {
    // SQLite holds no lock on this file, so a second descriptor cannot release one.
    this.#file ??= await open(`${this.databasePath}-wal`, 'r+');
    const [{ size }] = await Promise.all([this.#file.stat(), this.#file.datasync()]);
    if (size <= MAX_LOG_BYTES) return;
    const merging = this.thread().execute(statement('pragma wal_checkpoint(truncate)'));
    // A merge that fails loses nothing, and the next commit tries again.
    await merging.catch(() => {});
  }

  async close(): Promise<void> {
    await this.#file?.close();
  }
}

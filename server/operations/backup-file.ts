import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { closeSync, openSync } from 'node:fs';
import { MissingBlobError, type Bytes } from '../platform/blobs/store.js';
import type { Database } from '../platform/database/database.js';
import { addFunctions } from '../platform/database/sqlite/connection.js';
import { StartupError } from '../platform/errors.js';
import type { BlobSource } from './stored-blobs.js';

/** A backup is one SQLite file: the installation's tables, and these two. */
const BACKUP_TABLES = `
  create table backup_secret (secret text not null);
  create table backup_blobs (
    key text not null, part integer not null, bytes blob not null, primary key (key, part))`;

export class BackupFile implements BlobSource {
  readonly db: Database;

  static create(path: string): BackupFile {
    closeSync(openSync(path, 'w', 0o600));
    const handle = new Sqlite(path);
    // It is renamed into place only when whole, so it needs no journal on the way.
    handle.exec(`pragma journal_mode = memory; pragma synchronous = off; ${BACKUP_TABLES}`);
    return new BackupFile(handle);
  }

  static open(path: string): BackupFile {
    let handle: Sqlite.Database | undefined;
    try {
      handle = new Sqlite(path, { readonly: true });
      handle.prepare('select 1 from backup_blobs').get();
      return new BackupFile(handle);
    } catch (error) {
      handle?.close();
      throw new StartupError(
        `${path} is not a whole Fileward backup: ${(error as Error).message}.`,
      );
    }
  }

  private constructor(private readonly handle: Sqlite.Database) {
    addFunctions(handle);
    this.db = new Kysely({ dialect: new SqliteDialect({ database: handle }) });
  }

  /** The generated token secret, if the data folder had one. */
  readSecret(): string | undefined {
    return this.handle.prepare<[], string>('select secret from backup_secret').pluck().get();
  }

  writeSecret(secret: string): void {
    this.handle.prepare('insert into backup_secret values (?)').run(secret);
  }

  async put(key: string, bytes: Bytes): Promise<void> {
    const insert = this.handle.prepare('insert into backup_blobs values (?, ?, ?)');
    let part = 0;
    // An empty blob has no chunk, and must still be there.
    insert.run(key, part++, Buffer.alloc(0));
    for await (const chunk of bytes) insert.run(key, part++, chunk);
  }

  async read(key: string): Promise<Bytes> {
    const select = this.handle
      .prepare<[string, number], Buffer>(
        'select bytes from backup_blobs where key = ? and part = ?',
      )
      .pluck();
    if (!select.get(key, 0)) throw new MissingBlobError(key);
    return (function* () {
      for (let part = 1, chunk; (chunk = select.get(key, part)); part++) yield chunk;
    })();
  }

  close(): void {
    this.handle.close();
  }
}

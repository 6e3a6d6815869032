import { existsSync } from 'node:fs';
import { openBlobStore } from '../platform/blobs/open.js';
import type { BlobStore } from '../platform/blobs/store.js';
import type { Config } from '../platform/config.js';
import type { Database } from '../platform/database/database.js';
import { formatVersionOf } from '../platform/database/migrate.js';
import { openDatabase, sqlitePath } from '../platform/database/open.js';
import { StartupError } from '../platform/errors.js';

export interface Storage {
  db: Database;
  blobs: BlobStore;
}

/** What an operation tells its user. Any problem makes the command fail. */
export interface Outcome {
  summary: string;
  counts: Record<string, number>;
  problems: string[];
}

export async function withStorage<Result>(
  config: Config,
  work: (storage: Storage) => Promise<Result>,
): Promise<Result> {
  const blobs = await openBlobStore(config);
  const db = await openDatabase(config);
  return work({ db, blobs }).finally(() => db.destroy());
}

/** Opens data that must exist, without creating or migrating anything. */
export async function withInstallation<Result>(
  config: Config,
  work: (storage: Storage) => Promise<Result>,
): Promise<Result> {
  const isRemote = Boolean(config.env.FILEWARD_DATABASE_URL);
  const absent = new StartupError(
    `There is no Fileward data in ${isRemote ? 'the database' : config.dataDir}.`,
  );
  if (!isRemote && !existsSync(sqlitePath(config))) throw absent;
  return withStorage(config, async (storage) => {
    if ((await formatVersionOf(storage.db)) === 0) throw absent;
    return work(storage);
  });
}

import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { secretPath } from '../identity/secrets.js';
import type { Config } from '../platform/config.js';
import { readConsistently } from '../platform/database/database.js';
import { migrate } from '../platform/database/migrate.js';
import { StartupError } from '../platform/errors.js';
import { counted } from '../platform/text.js';
import { BackupFile } from './backup-file.js';
import { copyDatabase, requireEmpty } from './copy-database.js';
import { withInstallation, withStorage, type Outcome, type Storage } from './installation.js';
import { forEachBlob, isStillNamed, type BlobReport } from './stored-blobs.js';

const ATTEMPTS = 3;

type Copied = BlobReport & { rows: number };

function outcomeOf(verb: string, { rows, blobs, damaged }: Copied): Outcome {
  const summary = `${verb} ${counted(rows, 'row')} and ${counted(blobs, 'blob')}.`;
  return { summary, counts: { rows, blobs }, problems: damaged.map(({ problem }) => problem) };
}

async function writeBackup({ db, blobs }: Storage, dataDir: string, path: string): Promise<Copied> {
  const file = BackupFile.create(path);
  try {
    if (existsSync(secretPath(dataDir)))
      file.writeSecret(await readFile(secretPath(dataDir), 'utf8'));
    const rows = await readConsistently(db, (snapshot) => copyDatabase(snapshot, file.db));
    return { rows, ...(await forEachBlob(file.db, blobs, (key, bytes) => file.put(key, bytes))) };
  } finally {
    file.close();
  }
}

/** A blob never changes, so only one that was purged since the snapshot can spoil a backup. */
async function writeConsistentBackup(
  storage: Storage,
  dataDir: string,
  path: string,
): Promise<Copied> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const copied = await writeBackup(storage, dataDir, path);
    const named = await Promise.all(copied.damaged.map(({ key }) => isStillNamed(storage.db, key)));
    if (named.every(Boolean)) return copied;
  }
  throw new StartupError('Files kept being purged from the trash during the backup. Try again.');
}

export async function backUp(config: Config, path: string): Promise<Outcome> {
  // Replaces an older backup, and refuses to replace anything else.
  if (existsSync(path)) BackupFile.open(path).close();
  const partial = `${path}.partial`;
  try {
    const copied = await withInstallation(config, (storage) =>
      writeConsistentBackup(storage, config.dataDir, partial),
    );
    const written = await open(partial, 'r+');
    await written.sync().finally(() => written.close());
    await rename(partial, path);
    return outcomeOf('Backed up', copied);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function restore(config: Config, path: string): Promise<Outcome> {
  const file = BackupFile.open(path);
  try {
    await mkdir(config.dataDir, { recursive: true, mode: 0o700 });
    return await withStorage(config, async ({ db, blobs }) => {
      await requireEmpty(db);
      // Bytes before rows, so that an interrupted restore can simply be run again.
      const report = await forEachBlob(file.db, file, (key, bytes) => blobs.put(key, bytes));
      const secret = file.readSecret();
      if (secret) await writeFile(secretPath(config.dataDir), secret, { mode: 0o600, flush: true });
      const rows = await copyDatabase(file.db, db);
      await migrate(db);
      return outcomeOf('Restored', { rows, ...report });
    });
  } finally {
    file.close();
  }
}

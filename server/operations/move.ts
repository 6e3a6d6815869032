import Sqlite from 'better-sqlite3';
import type { Config } from '../platform/config.js';
import { readConsistently } from '../platform/database/database.js';
import { migrate } from '../platform/database/migrate.js';
import { sqlitePath } from '../platform/database/open.js';
import { errorCode, StartupError } from '../platform/errors.js';
import { counted } from '../platform/text.js';
import { copyDatabase, requireEmpty } from './copy-database.js';
import { withInstallation, withStorage, type Outcome } from './installation.js';
import { forEachBlob } from './stored-blobs.js';
import { verifyStorage } from './verify.js';

export interface Destination {
  databaseUrl: string;
  /** Without it, the blobs stay where they are. */
  blobUrl?: string;
}

/** A server that kept running would take writes that the copy never gets. */
function requireStopped(config: Config): void {
  let handle: Sqlite.Database | undefined;
  try {
    handle = new Sqlite(sqlitePath(config), { fileMustExist: true, timeout: 0 });
    handle.exec('pragma locking_mode = exclusive; begin exclusive; rollback');
  } catch (error) {
    if (errorCode(error)?.startsWith('SQLITE_BUSY')) {
      throw new StartupError('The data is in use. Stop the server before moving it.');
    }
  } finally {
    handle?.close();
  }
}

/** Copies a SQLite installation into PostgreSQL and verifies it there. The original is kept. */
export async function move(
  config: Config,
  { databaseUrl, blobUrl }: Destination,
): Promise<Outcome> {
  const { env } = config;
  const from = { ...config, env: { ...env, FILEWARD_DATABASE_URL: undefined } };
  const to = {
    ...config,
    env: {
      ...env,
      FILEWARD_DATABASE_URL: databaseUrl,
      FILEWARD_BLOB_URL: blobUrl ?? env.FILEWARD_BLOB_URL,
    },
  };
  requireStopped(from);
  return withInstallation(from, (source) =>
    withStorage(to, async (target) => {
      await requireEmpty(target.db);
      if (blobUrl)
        await forEachBlob(source.db, source.blobs, (key, bytes) => target.blobs.put(key, bytes));
      const rows = await readConsistently(source.db, (snapshot) =>
        copyDatabase(snapshot, target.db),
      );
      await migrate(target.db);
      const { summary, counts, problems } = await verifyStorage(target);
      return {
        summary: `Moved and compared ${counted(rows, 'row')}. ${summary}`,
        counts: { rows, ...counts },
        problems,
      };
    }),
  );
}

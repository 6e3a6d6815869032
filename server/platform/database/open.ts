import { join } from 'node:path';
import { Kysely, sql, type Dialect } from 'kysely';
import type { Config } from '../config.js';
import { errorCode, StartupError } from '../errors.js';
import type { Database } from './database.js';
import { sqliteDialect } from './sqlite/driver.js';

export function sqlitePath({ dataDir }: Config): string {
  return join(dataDir, 'fileward.db');
}

async function dialectFor(config: Config): Promise<Dialect> {
  const url = config.env.FILEWARD_DATABASE_URL;
  if (!url) return sqliteDialect(sqlitePath(config));
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new StartupError('A database URL must start with postgres://. SQLite needs none.');
  }
  return (await import('./postgres.js')).postgresDialect(url);
}

/** Connects to the configured database, without migrating it. */
export async function openDatabase(config: Config): Promise<Database> {
  const dialect = await dialectFor(config);
  try {
    const db: Database = new Kysely({ dialect });
    await sql`select 1`.execute(db);
    return db;
  } catch (error) {
    const cause = (error as Error).message || errorCode(error);
    throw new StartupError(`The database cannot be opened: ${cause}.`);
  }
}

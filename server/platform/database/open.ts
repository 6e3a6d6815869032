import { join } from 'node:path';
import { Kysely } from 'kysely';
import type { Config } from '../config.js';
import { StartupError } from '../errors.js';
import type { Database } from './database.js';
import { sqliteDialect } from './sqlite.js';

export function sqlitePath({ dataDir }: Config): string {
  return join(dataDir, 'fileward.db');
}

/** Connects to the configured database, without migrating it. */
export async function openDatabase(config: Config): Promise<Database> {
  const url = config.env.FILEWARD_DATABASE_URL;
  if (!url) return new Kysely({ dialect: sqliteDialect(sqlitePath(config)) });
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new StartupError('FILEWARD_DATABASE_URL must start with postgres://, or be unset.');
  }
  const { postgresDialect } = await import('./postgres.js');
  return new Kysely({ dialect: postgresDialect(url) });
}

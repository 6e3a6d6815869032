import { sql } from 'kysely';
import { StartupError } from '../errors.js';
import { dialectOf, write, type Database } from './database.js';
import { DDL } from './ddl.js';
import { MIGRATIONS } from './migrations/index.js';

export const FORMAT_VERSION = MIGRATIONS.length;

/** The number of migrations that the data has had; 0 where there is no installation. */
export async function formatVersionOf(db: Database): Promise<number> {
  const { rows } = await (
    dialectOf(db) === 'sqlite'
      ? sql`select 1 from sqlite_master where name = 'migrations'`
      : sql`select 1 from pg_tables where tablename = 'migrations' and schemaname = current_schema()`
  ).execute(db);
  if (rows.length === 0) return 0;
  const version = (await db.selectFrom('migrations').select('version').execute()).length;
  if (version <= FORMAT_VERSION) return version;
  throw new StartupError(
    `This data was written by a newer Fileward (format ${version}; this release reads up to ` +
      `${FORMAT_VERSION}). Upgrade Fileward to open it. Nothing was changed.`,
  );
}

/** Brings the schema up to date in one transaction, so a crash leaves it as it was. */
export async function migrate(db: Database, target = FORMAT_VERSION): Promise<void> {
  await write(db, async (trx) => {
    const applied = await formatVersionOf(trx);
    await sql`create table if not exists migrations (version integer primary key)`.execute(trx);
    for (const [index, migration] of MIGRATIONS.slice(0, target).entries()) {
      if (index < applied) continue;
      for (const statement of migration(DDL[dialectOf(trx)])) await sql.raw(statement).execute(trx);
      await trx
        .insertInto('migrations')
        .values({ version: index + 1 })
        .execute();
    }
  });
}

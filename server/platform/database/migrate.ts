import { sql } from 'kysely';
import { StartupError } from '../errors.js';
import { dialectOf, write, type Database } from './database.js';
import { DDL } from './ddl.js';
import { MIGRATIONS } from './migrations/index.js';

export const SCHEMA_VERSION = MIGRATIONS.length;

/** Brings the schema up to date in one transaction, so a crash leaves it as it was. */
export async function migrate(db: Database): Promise<void> {
  await write(db, async (trx) => {
    await sql`create table if not exists migrations (version integer primary key)`.execute(trx);
    const applied = (await trx.selectFrom('migrations').select('version').execute()).length;
    if (applied > SCHEMA_VERSION) {
      throw new StartupError(
        `This data was written by a newer Fileward (format ${applied}; this release reads up to ` +
          `${SCHEMA_VERSION}). Upgrade Fileward to open it. Nothing was changed.`,
      );
    }
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < applied) continue;
      for (const statement of migration(DDL[dialectOf(trx)])) await sql.raw(statement).execute(trx);
      await trx
        .insertInto('migrations')
        .values({ version: index + 1 })
        .execute();
    }
  });
}

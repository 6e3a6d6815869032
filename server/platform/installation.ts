import type { Database, Transaction } from './database/database.js';

/** Reads one of the few single values that belong to the installation as a whole. */
export async function readValue(db: Database, key: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('installation')
    .select('value')
    .where('key', '=', key)
    .executeTakeFirst();
  return row?.value;
}

export async function writeValue(trx: Transaction, key: string, value: string): Promise<void> {
  await trx
    .insertInto('installation')
    .values({ key, value })
    .onConflict((existing) => existing.column('key').doUpdateSet({ value }))
    .execute();
}

import { sql } from 'kysely';
import { createHash } from 'node:crypto';
import {
  dialectOf,
  write,
  type Database,
  type Transaction,
} from '../platform/database/database.js';
import { formatVersionOf, migrate } from '../platform/database/migrate.js';
import { StartupError } from '../platform/errors.js';
import { compareText } from '../platform/text.js';
import { describeTables, pagesOf, type TableShape } from './tables.js';

/** Tallies are copied like any other rows, so the triggers that keep them must not run. */
async function withoutTriggers(
  trx: Transaction,
  tables: TableShape[],
  work: () => Promise<void>,
): Promise<void> {
  const run = async (statements: string[]): Promise<void> => {
    for (const statement of statements) await sql.raw(statement).execute(trx);
  };
  if (dialectOf(trx) === 'postgres') {
    await run(tables.map(({ name }) => `alter table "${name}" disable trigger user`));
    await work();
    return run(
      tables.flatMap(({ name }) => [
        `alter table "${name}" enable trigger user`,
        `analyze "${name}"`,
      ]),
    );
  }
  const { rows: triggers } = await sql<{ name: string; sql: string }>`
    select name, sql from sqlite_master where type = 'trigger' order by rowid`.execute(trx);
  await run(triggers.map(({ name }) => `drop trigger "${name}"`));
  await work();
  await run(triggers.map((trigger) => trigger.sql));
}

async function copyTable(source: Database, trx: Transaction, table: TableShape): Promise<void> {
  const columns = sql.join(table.columns.map((column) => sql.id(column)));
  await sql`delete from ${sql.id(table.name)}`.execute(trx);
  for await (const rows of pagesOf(source, table)) {
    const values = rows.map(
      (row) => sql`(${sql.join(table.columns.map((column) => row[column]))})`,
    );
    await sql`insert into ${sql.id(table.name)} (${columns}) values ${sql.join(values)}`.execute(
      trx,
    );
  }
}

/** PostgreSQL respells the JSON that it stores, so an object is compared by what it says. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('{')) return value;
  try {
    return Object.entries(JSON.parse(value)).sort(([a], [b]) => compareText(a, b));
  } catch {
    return value;
  }
}

/** The same for the same rows, in whatever order a database returns them. */
async function fingerprint(
  db: Database,
  table: TableShape,
): Promise<{ rows: number; sum: bigint }> {
  const total = { rows: 0, sum: 0n };
  for await (const rows of pagesOf(db, table)) {
    for (const row of rows) {
      const text = JSON.stringify(table.columns.map((column) => canonical(row[column])));
      total.sum += createHash('sha256').update(text).digest().readBigUInt64BE();
    }
    total.rows += rows.length;
  }
  return total;
}

export async function requireEmpty(target: Database): Promise<void> {
  if ((await formatVersionOf(target)) === 0) return;
  throw new StartupError(
    'The target already holds an installation. Choose an empty folder or database.',
  );
}

/**
 * Copies every row into an empty database, reads both again and compares them, and only then
 * commits. One of the two must be SQLite. Returns the number of rows.
 */
export function copyDatabase(source: Database, target: Database): Promise<number> {
  return write(target, async (trx) => {
    await requireEmpty(trx);
    await migrate(trx, await formatVersionOf(source));
    const tables = await describeTables(dialectOf(trx) === 'sqlite' ? trx : source);
    await withoutTriggers(trx, tables, async () => {
      for (const table of tables) await copyTable(source, trx, table);
    });
    let rows = 0;
    for (const table of tables) {
      const [original, copy] = [await fingerprint(source, table), await fingerprint(trx, table)];
      if (original.rows !== copy.rows || original.sum !== copy.sum) {
        throw new StartupError(`The copy of the table ${table.name} differs, so none was kept.`);
      }
      rows += copy.rows;
    }
    return rows;
  });
}

import pg from 'pg';
import { CATEGORIES, permittedRoles, range, seededFiles, type SeededFile } from './org.js';

/**
 * The same rules as a policy. Each setting is read once per query, and the index covers both the
 * page and the count, so neither visits the table for a row that it does not return.
 */
const SCHEMA = `
  create table rules (category integer, role text, primary key (role, category));
  create table files (id text, record text, name text, size bigint, "createdAt" text collate "C",
    category integer, "privateOwner" text, uploader text);
  alter table files enable row level security;
  create policy visible on files using (
    ("privateOwner" is null or "privateOwner" = (select current_setting('app.user')))
    and (category is null
      or category in (select category from rules where role = (select current_setting('app.role')))));
  create role app;
  grant select on files, rules to app`;

const INDEX = `create index on files (record, "createdAt") include (category, "privateOwner")`;

export async function loadPostgres(url: string, count: number): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  const insert = (table: string, rows: object[]): Promise<unknown> =>
    client.query(`insert into ${table} select * from json_populate_recordset(null::${table}, $1)`, [
      JSON.stringify(rows),
    ]);
  await client.query(SCHEMA);
  await insert(
    'rules',
    range(CATEGORIES).flatMap((category) =>
      permittedRoles(category).map((role) => ({ category, role })),
    ),
  );
  const batch: SeededFile[] = [];
  for (const file of seededFiles(count)) {
    if (batch.push(file) === 20_000) await insert('files', batch.splice(0));
  }
  await insert('files', batch);
  await client.query(INDEX);
  await client.query('vacuum (analyze, freeze)');
  await client.query('checkpoint');
  await client.end();
}

/** The page and its total, in one round trip. */
export async function listWithPolicy(
  pool: pg.Pool,
  user: { id: string; role: string },
  record: string,
): Promise<{ files: object[]; total: number }> {
  const [id, role, onRecord] = [user.id, user.role, record].map(pg.escapeLiteral);
  const results: unknown = await pool.query(`
    select set_config('app.user', ${id}, true), set_config('app.role', ${role}, true);
    select * from files where record = ${onRecord} order by "createdAt" desc limit 50;
    select count(*)::integer as total from files where record = ${onRecord}`);
  const [, page, count] = results as [unknown, pg.QueryResult, pg.QueryResult];
  return { files: page.rows, total: count.rows[0].total };
}

// What a row permission adds to a report: tsx scripts/bench/reports.ts [RECORDS]
// Set FILEWARD_TEST_DATABASE_URL to measure PostgreSQL.
import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { ok, record, startTestServer, type Client } from '../../test/support/server.js';

const RECORDS = Number(process.argv[2] ?? 1_000_000);
const ROUNDS = 9;
const TARGET = 1.5;

const FRENCH = { field: 'Country', op: 'eq', value: 'FR' };
const REPORT = {
  object: 'Sale',
  groupBy: ['Product'],
  aggregates: [{ fn: 'count' }, { fn: 'sum', field: 'Amount' }],
};
const FIELDS = Object.entries({ Name: 'text', Country: 'text', Product: 'text', Amount: 'number' });

async function timed(client: Client, report: object) {
  const start = performance.now();
  const result = ok(await client.post('/reports/run', report));
  return { result, milliseconds: performance.now() - start };
}

const server = await startTestServer({ env: { FILEWARD_QUERY_TIME_LIMIT: '120' } });
try {
  await server.admin.deploy([
    record('Object', 'Sale', { fields: FIELDS.map(([name, type]) => ({ name, type })) }),
    record('App', 'Sales', { objects: ['Sale'], roles: [{ name: 'Rep' }] }),
    record('Group', 'France'),
  ]);
  const { db } = server.services;
  const json = sql`'{"Name":"Sale ' || n || '","Country":"' || substr('FRDEESITJP', n % 5 * 2 + 1, 2)
    || '","Product":"P' || (n % 12) || '","Amount":' || (n % 997) || '}'`;
  const isPostgres = Boolean(process.env.FILEWARD_TEST_DATABASE_URL);
  await sql`
    with recursive numbers(n) as
      (select 1 union all select n + 1 from numbers where n < ${sql.lit(RECORDS)})
    insert into records (id, object, fields, owner_id, created_at, updated_at)
    select 's' || (10000000 + n), 'Sale', ${isPostgres ? sql`cast(${json} as jsonb)` : json},
      'admin', '2026-01-01T00:00:00.000Z', '2026-01-01T00:00:00.000Z'
    from numbers`.execute(db);
  await server.admin.deploy([
    record('RowPermission', 'French', { object: 'Sale', group: 'France', filter: FRENCH }),
  ]);
  if (isPostgres) await sql`analyze records`.execute(db);

  const appRoles = { Sales: 'Rep' };
  const times = { masked: [] as number[], byHand: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    const masked = await timed(server.as('french', { appRoles, groups: ['France'] }), REPORT);
    const byHand = await timed(server.as('anyone', { appRoles }), { ...REPORT, filter: FRENCH });
    assert.deepEqual(masked.result, byHand.result);
    assert.equal(masked.result.totals[1], Math.floor(RECORDS / 5));
    times.masked.push(masked.milliseconds);
    times.byHand.push(byHand.milliseconds);
  }
  // The best of each: a cold start, or other work on the machine, can only add time.
  const [masked, byHand] = [Math.min(...times.masked), Math.min(...times.byHand)];
  console.log(
    `${RECORDS.toLocaleString('en')} records: masked ${masked.toFixed(0)} ms, by hand ` +
      `${byHand.toFixed(0)} ms, ratio ${(masked / byHand).toFixed(2)} (at most ${TARGET})`,
  );
  if (masked / byHand > TARGET) process.exitCode = 1;
} finally {
  await server.close();
}

import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { Turns } from '../../../server/platform/database/long-reads/turns.js';
import { batches } from '../../../server/platform/objects.js';
import { assertError, ok, record, startTestServer } from '../../support/server.js';
import { startWard, type Ward } from '../../support/ward.js';

describe('the limits on a result', () => {
  let ward: Ward;
  before(async () => {
    ward = await startWard();
    const ids = Array.from({ length: 2100 }, (_, index) => `x${1000 + index}`);
    for (const some of batches(ids)) {
      await ward.insert(some.map((id, Fee) => [id, 'Visit', { Fee, Reason: id.repeat(100) }]));
    }
  });
  after(() => ward.close());

  const query = (query: string) => ward.nurse.post('/query', { query });

  it('cut a query at 2,000 rows, and tell how many there are', async () => {
    const first = ok(await query('SELECT Id FROM Visit'));
    assert.deepEqual([first.records.length, first.totalSize, first.done], [2000, 2105, false]);
    const rest = ok(await query('SELECT Id FROM Visit OFFSET 2000'));
    assert.deepEqual([rest.records.length, rest.done, rest.records[0].Id], [105, true, 'x2995']);
    const groups = ok(await query('SELECT Id, SUM(Fee) FROM Visit GROUP BY Id LIMIT 2050'));
    assert.deepEqual([groups.records.length, groups.totalSize], [2000, 2050]);
  });

  it('cut a report on the screen, but not its export', async () => {
    await ward.admin.deploy([record('Report', 'Fees', { object: 'Visit', columns: ['Fee'] })]);
    const { rows, truncated } = ok(await ward.nurse.get('/reports/Fees/results'));
    assert.deepEqual([rows.length, truncated], [2000, true]);
    const csv = ok(await ward.nurse.get('/reports/Fees/results.csv'));
    assert.equal(csv.split('\r\n').length, 2107);
  });

  it('refuse one that is too large', async () => {
    const answer = await query(`SELECT ${'Reason, '.repeat(25)}Id FROM Visit`);
    assertError(answer, 422, 'result_too_large');
  });
});

describe('a read that never ends', () => {
  const start = (seconds: string) =>
    startTestServer({ env: { FILEWARD_QUERY_TIME_LIMIT: seconds } });

  it('is stopped at the time limit, while other requests are answered', async () => {
    const server = await start('1');
    const { db, longReads } = server.services;
    const endless = db
      .withRecursive(
        'numbers(n)',
        () => sql<{ n: number }>`(select 1 union all select n from numbers)`,
      )
      .selectFrom('numbers')
      .select(sql`count(*)`.as('total'));
    const reads = Promise.allSettled([1, 2, 3].map(() => longReads.rows('greedy', endless)));
    try {
      ok(await server.as('other').get('/me'));
      const codes = (await reads).map((read) => read.status === 'rejected' && read.reason.code);
      assert.deepEqual(codes, ['time_limit', 'time_limit', 'time_limit']);
    } finally {
      await server.close();
    }
  });

  it('cannot be allowed by a limit that is no number', async () => {
    await assert.rejects(start('none'), /FILEWARD_QUERY_TIME_LIMIT must be a number/);
  });
});

describe('turns', () => {
  it('go to another user before one who has their share', async () => {
    const turns = new Turns({ total: 2, perUser: 1 });
    const started: string[] = [];
    const take = (user: string) => turns.take(user, 60_000).finally(() => started.push(user));
    const [first, second, other] = [take('a'), take('a'), take('b')];
    await other;
    assert.deepEqual(started, ['a', 'b']);
    assert.equal(await turns.take('c', 0), undefined);
    (await first)?.();
    await second;
    assert.deepEqual(started, ['a', 'b', 'a']);
  });
});

import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { write } from '../../server/platform/database/database.js';
import { verifyStorage } from '../../server/operations/verify.js';
import { assertError, ok, POSTGRES_URL, startTestServer } from '../support/server.js';
import { createCluster } from './cluster.js';
import { prepareWorkload } from './workload.js';

/** Repeats a fault under the workload until enough requests have met it, and checks the ledger. */
async function survives(test, fault) {
  const cluster = await createCluster(test);
  const node = await cluster.start();
  const workload = await prepareWorkload(node, 'storage');
  for (let round = 0, unanswered = 0; unanswered < 5; round++) {
    assert.ok(round < 50, 'No request met the fault.');
    unanswered += await workload.during(node, () => sleep(200).then(() => fault(node, cluster)));
  }
  await workload.check(node);
  await cluster.assertVerifies();
}

if (POSTGRES_URL) {
  it('carries on by itself after losing its database connections', (test) =>
    survives(test, (_, { inspect, dataDir }) =>
      inspect(({ db }) =>
        sql`select pg_terminate_backend(pid) from pg_stat_activity where application_name = ${dataDir}`.execute(
          db,
        ),
      ),
    ));
} else {
  it('answers 507 while the database is full, and keeps reading', async (test) => {
    const { admin, services, close } = await startTestServer({
      env: { FILEWARD_LOG_LEVEL: 'silent' },
    });
    test.after(close);
    const limitPages = (pages) =>
      write(services.db, (trx) => sql.raw(`pragma max_page_count = ${pages}`).execute(trx));
    const upload = () => admin.post(`/records/acct/files?name=${'n'.repeat(200)}`, 'text');
    let stored = 0;
    let answer = await upload();
    await limitPages(1);
    for (; answer.status === 201 && stored < 1000; stored++) answer = await upload();
    assertError(answer, 507, 'storage_full');
    assert.equal(ok(await admin.get('/records/acct/files')).total, stored);

    await limitPages(1_000_000);
    ok(await upload());
    assert.deepEqual((await verifyStorage(services)).problems, []);
  });
}

if (!POSTGRES_URL && process.platform === 'linux') {
  it('carries on by itself after the disk has refused its writes', (test) =>
    survives(test, async ({ pid }) => {
      const limitFiles = (bytes) => execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
      limitFiles(50_000);
      await sleep(500);
      limitFiles('unlimited');
    }));
}

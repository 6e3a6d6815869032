import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFile, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { backUp, restore } from '../../server/operations/backup.js';
import { move } from '../../server/operations/move.js';
import { verifyStorage } from '../../server/operations/verify.js';
import { readConfig } from '../../server/platform/config.js';
import { dialectOf } from '../../server/platform/database/database.js';
import { startS3 } from '../support/s3.js';
import {
  assertError,
  createStorage,
  ok,
  POSTGRES_URL,
  record,
  startTestServer,
} from '../support/server.js';

const CONTENT = randomBytes(2_500_000);

async function fill({ admin }) {
  await admin.deploy([
    record('Role', 'HR'),
    record('VisibilityRule', 'HR', { category: 'HR', permittedRoles: ['HR'] }),
  ]);
  await admin.upload('acct', 'empty.txt', {}, '');
  return admin.upload('acct', '給与.bin', { category: 'HR' }, CONTENT);
}

async function assertWhole(server, file) {
  assert.ok(
    CONTENT.equals((await server.as('hr', { role: 'HR' }).get(`/files/${file.id}/content`)).bytes),
  );
  assertError(await server.as('other').get(`/files/${file.id}`), 404);
  await server.admin.upload('acct', 'afterwards.txt');
  assert.deepEqual((await verifyStorage(server.services)).problems, []);
}

describe('backup and restore', () => {
  let source, server, file, path;
  before(async () => {
    source = await createStorage();
    server = await startTestServer({ storage: source });
    file = await fill(server);
    path = join(source.dataDir, 'copy.backup');
  });
  after(() => server.close().then(source.remove));

  it('copies one moment while uploads go on, and brings it back', async (test) => {
    let writing = true;
    const writer = (async () => {
      for (let count = 0; writing && count < 200; count++)
        await server.admin.upload('busy', 'more.txt');
    })();
    const { problems } = await backUp(readConfig(source), path).finally(() => (writing = false));
    await writer;
    assert.deepEqual(problems, []);

    const target = await createStorage();
    assert.deepEqual((await restore(readConfig(target), path)).problems, []);
    const restored = await startTestServer({ storage: target });
    test.after(() => restored.close().then(target.remove));
    await assertWhole(restored, file);
    await assert.rejects(sql`delete from audit_log`.execute(restored.services.db), /append-only/);
  });

  it('overwrites neither an installation nor a file that is no backup', async () => {
    await assert.rejects(restore(readConfig(source), path), /already holds an installation/);
    const letter = join(source.dataDir, 'letter.txt');
    await writeFile(letter, 'Not a backup.');
    await assert.rejects(backUp(readConfig(source), letter), /not a whole Fileward backup/);
    assert.equal(await readFile(letter, 'utf8'), 'Not a backup.');
  });

  it('refuses a backup that was cut short, and an empty source', async (test) => {
    const target = await createStorage();
    test.after(target.remove);
    await truncate(path, 100_000);
    await assert.rejects(restore(readConfig(target), path), /not a whole Fileward backup/);
    await rm(path);
    await assert.rejects(backUp(readConfig(target), path), /no Fileward data/);
  });
});

describe('verify', () => {
  const damages = {
    'a changed blob': [
      async ({ blobs }, key) => blobs.put(key, [Buffer.from('other')]),
      /does not match its hash/,
    ],
    'a missing blob': [({ blobs }, key) => blobs.delete(key), /missing its bytes/],
    'a wrong tally': [
      'update link_tallies set files = files + 1',
      /tally is wrong on the record acct/,
    ],
    'a wrong file tally': ['update file_tallies set files = 7', /tally of files is wrong/],
    'a link that lost its category': ['update links set category_id = 0', /link disagrees/],
    'an edited audit entry': [
      `update audit_log set user_id = 'other' where seq = 2`,
      /entry 2 was edited/,
    ],
    'a removed audit entry': ['delete from audit_log where seq = 2', /entry 2 was removed/],
    'a removed end of the audit log': [
      'delete from audit_log where seq >= 3',
      /should end at entry 3/,
    ],
  };
  for (const [name, [damage, expected]] of Object.entries(damages)) {
    it(`finds ${name}`, async (test) => {
      const server = await startTestServer();
      test.after(server.close);
      const { db } = server.services;
      await fill(server);
      const { blob_key } = await db
        .selectFrom('file_versions')
        .select('blob_key')
        .executeTakeFirst();
      const on = dialectOf(db) === 'postgres' ? 'on audit_log' : '';
      for (const change of ['update', 'delete'])
        await sql.raw(`drop trigger audit_log_no_${change} ${on}`).execute(db);
      await (typeof damage === 'string'
        ? sql.raw(damage).execute(db)
        : damage(server.services, blob_key));
      assert.match((await verifyStorage(server.services)).problems.join('\n'), expected);
    });
  }
});

it('refuses data from a newer release', async (test) => {
  const storage = await createStorage();
  test.after(storage.remove);
  const server = await startTestServer({ storage });
  await server.services.db.insertInto('migrations').values({ version: 999 }).execute();
  await server.close();
  await assert.rejects(startTestServer({ storage }), /newer Fileward/);
});

it('refuses to run the demo on data in real use', async (test) => {
  const storage = await createStorage();
  test.after(storage.remove);
  const server = await startTestServer({ storage });
  await fill(server);
  await server.close();
  await assert.rejects(startTestServer({ storage, demo: true }), /in real use/);
});

it('serves metrics only to their token, by route pattern, and is unready while stopping', async (test) => {
  const server = await startTestServer({ env: { FILEWARD_METRICS_TOKEN: 'scraper' } });
  test.after(server.close);
  ok(await server.admin.get(`/files/${(await server.admin.upload('acct', 'diagnosis.pdf')).id}`));
  assert.equal((await server.app.request('/metrics')).status, 401);
  const metrics = await (
    await server.app.request('/metrics', { headers: { Authorization: 'Bearer scraper' } })
  ).text();
  assert.match(
    metrics,
    /_count\{method="POST",route="\/api\/v1\/records\/:id\/files",status="201"\} 1/,
  );
  assert.doesNotMatch(metrics, /diagnosis|acct/);
  assert.equal((await server.app.request('/readyz')).status, 200);
  await server.stop();
  assert.equal((await server.app.request('/readyz')).status, 503);
});

if (POSTGRES_URL) {
  it('moves a stopped installation from SQLite and a folder to PostgreSQL and S3', async (test) => {
    const [target, s3] = [await createStorage(), await startS3()];
    const source = { ...target, env: { ...target.env, FILEWARD_DATABASE_URL: '' } };
    const destination = { databaseUrl: target.env.FILEWARD_DATABASE_URL, blobUrl: s3.url };
    const original = await startTestServer({ storage: source, demo: true });
    const file = await fill(original);
    await assert.rejects(move(readConfig(source), destination), /Stop the server/);
    await original.close();

    assert.deepEqual((await move(readConfig(source), destination)).problems, []);
    await rm(join(target.dataDir, 'blobs'), { recursive: true });
    const moved = await startTestServer({ storage: target, env: { FILEWARD_BLOB_URL: s3.url } });
    test.after(() => moved.close().then(target.remove).then(s3.stop));
    await assertWhole(moved, file);
  });
}

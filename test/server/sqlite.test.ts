import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { readConfig } from '../../server/platform/config.js';
import { write } from '../../server/platform/database/database.js';
import { openDatabase, sqlitePath } from '../../server/platform/database/open.js';
import { readValue, writeValue } from '../../server/platform/installation.js';
import { MEGABYTE } from '../../server/platform/units.js';
import { startTestServer } from '../support/server.js';

async function startOnSqlite(test) {
  const server = await startTestServer({ env: { FILEWARD_DATABASE_URL: '' } });
  test.after(server.close);
  await server.stop();
  const { db, config } = server.services;
  return {
    db,
    path: sqlitePath(config),
    store: (value) => write(db, (trx) => writeValue(trx, 'test', value)),
  };
}

it('acknowledges a commit only once the log is on the disk, and reads meanwhile', async (test) => {
  const { db, path, store } = await startOnSqlite(test);
  const anyFile = await open('package.json');
  await anyFile.close();
  const order = [];
  test.mock.method(Object.getPrototypeOf(anyFile), 'datasync', async function () {
    assert.equal((await this.stat()).ino, statSync(`${path}-wal`).ino);
    order.push(`syncing ${await readValue(db, 'test')}`);
  });
  await store('this');
  assert.deepEqual(order, ['syncing this']);
});

it('keeps the log small however much is written', async (test) => {
  const { path, store } = await startOnSqlite(test);
  for (const digit of '0123456789') await store(digit.repeat(5 * MEGABYTE));
  assert.ok(statSync(`${path}-wal`).size < 30 * MEGABYTE);
  assert.ok(statSync(path).size > 5 * MEGABYTE);
});

it('shortens a large log itself, rather than leave that to the next commit', async (test) => {
  const { path, store } = await startOnSqlite(test);
  await store('1'.repeat(20 * MEGABYTE));
  assert.equal(statSync(`${path}-wal`).size, 0);
});

it('writes on while a reader holds the log, and shortens it afterwards', async (test) => {
  const { db, path, store } = await startOnSqlite(test);
  const reader = new Sqlite(path).exec('begin; select * from installation');
  await store('1'.repeat(20 * MEGABYTE));
  assert.ok(statSync(`${path}-wal`).size > 20 * MEGABYTE);
  reader.close();
  await store('next');
  assert.equal(statSync(`${path}-wal`).size, 0);
  assert.equal(await readValue(db, 'test'), 'next');
});

it('waits for another node that is creating the same database', async (test) => {
  const dataDir = await mkdtemp(join(tmpdir(), 'fileward-test-'));
  test.after(() => rm(dataDir, { recursive: true }));
  const config = readConfig({ dataDir, env: {} });
  const other = new Sqlite(sqlitePath(config)).exec('begin immediate');
  const [db] = await Promise.all([openDatabase(config), setImmediate().then(() => other.close())]);
  const { rows } = await sql`select * from pragma_journal_mode`.execute(db);
  await db.destroy();
  assert.equal(rows[0].journal_mode, 'wal');
});

const long = { isLong: true };

it('reads while a statement of a long write is still running', async (test) => {
  const { db, path } = await startOnSqlite(test);
  // The statement waits for this lock, which only the test's own thread can give up.
  const gate = new Sqlite(`${path}-gate`).exec('begin exclusive');
  const work = async (trx) => {
    await writeValue(trx, 'test', 'new');
    await sql`pragma busy_timeout = 20000`.execute(trx);
    const waiting = sql`attach ${gate.name} as gate`.execute(trx);
    await setImmediate();
    assert.equal(await readValue(db, 'test'), undefined);
    gate.close();
    await waiting;
  };
  await write(db, work, long);
  assert.equal(await readValue(db, 'test'), 'new');
});

it('undoes a long write that fails, and gives the code of its error', async (test) => {
  const { db, store } = await startOnSqlite(test);
  const work = async (trx) => {
    await writeValue(trx, 'test', 'half');
    await sql`insert into migrations (version) values (1)`.execute(trx);
  };
  await assert.rejects(write(db, work, long), { code: 'SQLITE_CONSTRAINT_PRIMARYKEY' });
  assert.equal(await readValue(db, 'test'), undefined);
  await store('next');
});

it('keeps nothing of a long write whose thread ends, and starts another', async (test) => {
  const { db } = await startOnSqlite(test);
  const sending = test.mock.method(Worker.prototype, 'postMessage');
  const work = async (trx) => {
    await writeValue(trx, 'test', 'before');
    await sending.mock.calls.at(-1).this.terminate();
    await writeValue(trx, 'test', 'after');
  };
  await assert.rejects(write(db, work, long), /thread has ended/);
  assert.equal(await readValue(db, 'test'), undefined);
  await write(db, (trx) => writeValue(trx, 'test', 'again'), long);
  assert.equal(await readValue(db, 'test'), 'again');
});

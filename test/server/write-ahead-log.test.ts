import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { it } from 'node:test';
import { write } from '../../server/platform/database/database.js';
import { sqlitePath } from '../../server/platform/database/open.js';
import { readValue, writeValue } from '../../server/platform/installation.js';
import { startTestServer } from '../support/server.js';

const MEGABYTE = 2 ** 20;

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

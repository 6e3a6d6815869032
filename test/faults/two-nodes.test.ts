import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { it } from 'node:test';
import { ok, record } from '../support/server.js';
import { createCluster, until } from './cluster.js';

const rule = (permittedRoles) => record('VisibilityRule', 'HR', { category: 'HR', permittedRoles });

it('acts as one server on two nodes', async (test) => {
  const cluster = await createCluster(test);
  const [first, second] = await Promise.all([cluster.start(), cluster.start()]);
  await first.admin.deploy([
    record('Role', 'HR'),
    rule(['HR']),
    record('Settings', 'Org', { publicLinks: true }),
  ]);
  const file = await first.admin.upload('acct', 'pay.txt', { category: 'HR' });

  await test.test('never answers from the old rules once a deployment has succeeded', async () => {
    for (let round = 0; round < 20; round++) {
      const [deploying, asked] = round % 4 < 2 ? [first, second] : [second, first];
      const permitted = round % 2;
      await deploying.admin.deploy([rule(permitted ? ['HR'] : [])]);
      const manager = asked.as('manager', { role: 'HR' });
      assert.equal(ok(await manager.get('/records/acct/files?mode=Isolated')).total, permitted);
      assert.equal((await manager.get(`/files/${file.id}/content`)).status, permitted ? 200 : 404);
    }
  });

  await test.test("honours the other's ticket, by the rules as they are now", async () => {
    const { route } = ok(
      await first.as('manager', { role: 'HR' }).post(`/files/${file.id}/tickets`, {}),
    );
    assert.equal(await (await fetch(`${second.url}/api/v1${route}`)).text(), 'pay.txt');
    await first.admin.deploy([rule([])]);
    assert.equal((await fetch(`${second.url}/api/v1${route}`)).status, 404);
  });

  await test.test('continues a resumable upload that the other began', async () => {
    const [bytes, tus] = [randomBytes(2000), { 'Tus-Resumable': '1.0.0' }];
    const metadata = `recordId ${btoa('acct')},name ${btoa('large.bin')}`;
    const created = await first.admin.post('/uploads', undefined, {
      ...tus,
      'Upload-Length': '2000',
      'Upload-Metadata': metadata,
    });
    const route = `/uploads/${created.headers.get('Location').split('/').at(-1)}`;
    const send = ({ admin }, offset) =>
      admin.request('PATCH', route, bytes.subarray(offset, offset + 1000), {
        ...tus,
        'Upload-Offset': String(offset),
        'Content-Type': 'application/offset+octet-stream',
      });
    ok(await send(first, 0));
    const id = (await send(second, 1000)).headers.get('Fileward-File-Id');
    assert.ok(bytes.equals((await first.admin.get(`/files/${id}/content`)).bytes));
  });

  await test.test('counts wrong passwords on both against one limit', async () => {
    const open = await first.admin.upload('acct', 'offer.txt');
    const { downloadUrl } = ok(
      await first.admin.post(`/files/${open.id}/public-links`, { password: 'the right one' }),
    );
    const guess = async ({ url }, password) =>
      (
        await fetch(url + new URL(downloadUrl).pathname, {
          headers: { Authorization: `Basic ${btoa(`:${password}`)}` },
        })
      ).status;
    assert.equal(await guess(second, 'the right one'), 200);
    await until('the limit', async () => (await guess(first, 'a wrong one')) === 429);
    assert.equal(await guess(second, 'the right one'), 429);
  });
});

it("finishes a dead node's job, with its effect applied once", async (test) => {
  const rows = 20_000;
  const cluster = await createCluster(test);
  const first = await cluster.start();
  await first.admin.deploy([
    record('Object', 'Row', { fields: [{ name: 'Name', type: 'text' }] }),
    record('App', 'Sales', { objects: ['Row'], roles: [{ name: 'Rep' }] }),
  ]);
  const { id } = ok(
    await first.admin.post('/objects/Row/imports', `Name\n${'A row\n'.repeat(rows)}`),
    202,
  );
  const progress = async ({ admin }) => ok(await admin.get(`/record-imports/${id}`));
  await until('the import to begin', async () => (await progress(first)).processed > 0);
  await first.stop('SIGKILL');
  assert.ok((await cluster.leasedJobs()).some(({ kind }) => kind === 'record-import'));

  // Two that are running race for it once the lease has run out.
  const [second, third] = await Promise.all([cluster.start(), cluster.start()]);
  await until('the import to end', async () => (await progress(second)).done);
  assert.equal(ok(await third.admin.get('/objects/Row/records')).total, rows);
  assert.equal(ok(await third.admin.get('/audit?action=record.imported')).entries.length, 1);
});

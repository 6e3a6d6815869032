import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { ok, record, startTestServer, type TestServer } from '../support/server.js';

const SHORT_ID = '005000000000001';
const LONG_ID = `${SHORT_ID}AAA`;
const appRoles = { Desk: 'Agent' };

const rowsWhere = (filter: object) =>
  record('RowPermission', 'Own', { object: 'Case', group: 'Agents', filter });

let server: TestServer;
before(async () => {
  server = await startTestServer();
  await server.admin.deploy([
    record('Object', 'Case', { fields: [{ name: 'Owner', type: 'text' }], defaultRows: 'none' }),
    record('App', 'Desk', { objects: ['Case'], roles: [{ name: 'Agent' }] }),
    record('Group', 'Agents'),
  ]);
  for (const [id, Owner] of Object.entries({ long: LONG_ID, short: SHORT_ID, other: 'other' })) {
    ok(await server.admin.put(`/records/${id}`, { object: 'Case', fields: { Owner } }));
  }
});
after(() => server.close());

it("finds both forms of the user's id in a text field", async () => {
  const agent = server.as(LONG_ID, { appRoles, groups: ['Agents'] });
  const own = ['long', 'short'];
  for (const [op, expected] of Object.entries({
    eq: own,
    in: own,
    ne: ['other'],
    notIn: ['other'],
  })) {
    await server.admin.deploy([rowsWhere({ field: 'Owner', op, value: { user: 'id' } })]);
    const { records } = ok(await agent.get('/objects/Case/records'));
    assert.deepEqual(records.map(({ id }: { id: string }) => id).sort(), expected, op);
  }
});

it('never tells an importer that a hidden record already has a value', async () => {
  await server.admin.deploy([rowsWhere({ field: 'Owner', op: 'eq', value: 'other' })]);
  const permissionSets = ['Administrator'];
  const importer = server.as('importer', { permissionSets, appRoles, groups: ['Agents'] });
  const csv = `Id,Owner\nother,other\nshort,${SHORT_ID}\n`;
  for (const dryRun of [true, false]) {
    const { id } = ok(await importer.post(`/objects/Case/imports?dryRun=${dryRun}`, csv));
    await server.services.jobs.drain();
    const { updated, unchanged } = ok(await importer.get(`/record-imports/${id}`));
    assert.deepEqual({ updated, unchanged }, { updated: 1, unchanged: 1 });
  }
});

it('audits an impact preview that counts rows under a proposed filter', async () => {
  const previewer = server.as('previewer', { permissionSets: ['Administrator'] });
  const records = [rowsWhere({ field: 'Owner', op: 'eq', value: 'a guess' })];
  ok(await previewer.post('/access/impact', { records }));
  const [{ action, details }] = ok(await previewer.get('/audit?user=previewer')).entries;
  assert.deepEqual([action, details], ['rowPermission.previewed', { object: 'Case' }]);
});

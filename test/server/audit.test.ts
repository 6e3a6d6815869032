import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { assertError, ok, record, startTestServer } from '../support/server.js';

let server, file, auditor;
before(async () => {
  server = await startTestServer();
  auditor = server.as('auditor', { permissionSets: ['Administrator'] });
  const { admin } = server;
  await admin.deploy([
    record('Role', 'HR'),
    record('VisibilityRule', 'HR', { category: 'HR', permittedRoles: ['HR'] }),
  ]);
  ok(await admin.put('/users/=cmd', { permissionSets: ['Fileward_User'] }));
  file = await admin.upload('acct', 'dismissal.pdf');
  ok(await server.as('=cmd').get(`/files/${file.id}/content`));
  ok(await admin.put(`/files/${file.id}/category`, { category: 'HR' }));
  ok(await admin.put(`/files/${file.id}/private`, { private: true }));
});
after(() => server.close());

const actions = async (query = '') =>
  ok(await auditor.get(`/audit?${query}`))
    .entries.map(({ action }) => action)
    .reverse();

it('records deployments, grants, restrictions and downloads, in order', async () => {
  assert.deepEqual(await actions(), [
    'deployment.succeeded',
    'user.saved',
    'file.uploaded',
    'file.downloaded',
    'file.categorySet',
    'file.markedPrivate',
  ]);
});

it('filters by file, user, action and day', async () => {
  assert.equal((await actions(`file=${file.id}`)).length, 4);
  assert.deepEqual(await actions('user=%3Dcmd'), ['file.downloaded']);
  assert.deepEqual(await actions('action=file'), await actions(`file=${file.id}`));
  assert.deepEqual(await actions('action=fil'), []);
  assert.deepEqual(await actions('to=2020-01-01'), []);
  assert.deepEqual(await actions('from=2020-01-01'), await actions());
});

it('names a file only to a reader who can see it, in the export too', async () => {
  for (const route of ['/audit', '/audit.csv']) {
    assert.match((await server.admin.get(route)).bytes.toString(), /dismissal/);
    const text = (await auditor.get(route)).bytes.toString();
    assert.ok(text.includes(file.id));
    assert.doesNotMatch(text, /dismissal/);
    assertError(await server.as('staff').get(route), 403);
  }
});

it('exports no cell as a formula', async () => {
  assert.match((await auditor.get('/audit.csv?action=file.downloaded')).body, /,"?'=cmd/);
});

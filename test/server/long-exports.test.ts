import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { ok, record, startTestServer, type TestServer } from '../support/server.js';

const COUNT = 3000;
/** Long enough that the stream's buffers hold only the first few hundred rows. */
const SECRET_NAME = `Secret ${'x'.repeat(300)}`;

const patient = (defaultRows: string) =>
  record('Object', 'Patient', {
    fields: [{ name: 'Name', type: 'text' }],
    recordVisibility: { kind: 'Users' },
    defaultRows,
  });
const READER = { permissionSets: ['Administrator'], appRoles: { Clinic: 'Nurse' } };

let server: TestServer;
before(async () => {
  server = await startTestServer();
  const clinic = record('App', 'Clinic', { objects: ['Patient'], roles: [{ name: 'Nurse' }] });
  await server.admin.deploy([patient('all'), clinic]);
  ok(
    await server.admin.post('/objects/Patient/imports', `Name${`\n${SECRET_NAME}`.repeat(COUNT)}`),
  );
  await server.services.jobs.drain();
  await server.services.db.updateTable('records').set({ audience: ' Users:reader ' }).execute();
});
after(() => server.close());

/** How many names a download gives when `change` happens after its first bytes. */
async function namesSent(route: string, change: () => Promise<unknown>) {
  await server.admin.deploy([patient('all')]);
  ok(await server.admin.put('/users/reader', { active: true }));
  const headers = { Authorization: `Bearer ${await server.as('reader', READER).token}` };
  const response = await server.app.request(`/api/v1${route}`, { headers });
  assert.equal(response.status, 200);
  let text = '';
  let brokeOff = false;
  try {
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      if (!text) await change();
      text += Buffer.from(chunk).toString();
    }
  } catch {
    brokeOff = true;
  }
  return { names: text.split(SECRET_NAME).length - 1, brokeOff };
}

for (const route of ['/objects/Patient/records.csv', '/objects/Patient/restrictions.csv']) {
  it(`${route} is whole while nothing changes`, async () => {
    assert.deepEqual(await namesSent(route, async () => {}), { names: COUNT, brokeOff: false });
  });

  it(`${route} follows a rule that is deployed meanwhile`, async () => {
    const { names, brokeOff } = await namesSent(route, () =>
      server.admin.deploy([patient('none')]),
    );
    assert.ok(names < COUNT && !brokeOff, `${names} names`);
  });

  it(`${route} breaks off once its reader is deactivated`, async () => {
    const deactivate = () => server.admin.put('/users/reader', { active: false });
    const { names, brokeOff } = await namesSent(route, deactivate);
    assert.ok(names < COUNT && brokeOff, `${names} names`);
  });
}

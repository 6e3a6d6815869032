import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { signToken } from '../../server/identity/sign-token.js';
import { create, restrict, startClinic } from '../support/clinic.js';
import {
  assertError,
  createStorage,
  ok,
  record,
  SECRET,
  startTestServer,
  userClaims,
} from '../support/server.js';

const rule = (fields) =>
  record('VisibilityRule', 'HR', { category: 'HR', permittedRoles: ['HR'], ...fields });
const reader = (changes = {}) => ({ role: 'HR', permissionSets: ['Fileward_User'], ...changes });

let storage, writing, reading;
before(async () => {
  storage = await createStorage();
  writing = await startTestServer({ storage });
  reading = await startTestServer({ storage });
});
after(() => Promise.all([writing.close(), reading.close()]).then(storage.remove));

/** Each changes what a user sees in the Standard list of `id`, through another node. */
const CHANGES = {
  'an upload': ({ admin, id }) => admin.upload(id, 'new.txt', { mode: 'Standard' }),
  'a new description': ({ admin, file }) => admin.patch(`/files/${file}`, { description: 'New' }),
  'a new version': ({ admin, file }) => admin.post(`/files/${file}/versions`, 'More'),
  'a deletion': ({ admin, file }) => admin.delete(`/files/${file}`),
  'a removal': ({ admin, id, file }) => admin.delete(`/records/${id}/files/${file}`),
  'a private flag': ({ admin, restricted }) =>
    admin.put(`/files/${restricted}/private`, { private: true }),
  'a cleared category': ({ admin, restricted }) =>
    admin.put(`/files/${restricted}/category`, { category: null }),
  'an Isolated link elsewhere': ({ admin, file }) =>
    admin.put(`/records/elsewhere/files/${file}?mode=Isolated`),
  'the loss of an Isolated link elsewhere': ({ admin, restricted }) =>
    admin.delete(`/records/vault/files/${restricted}?mode=Isolated`),
  'a new rule': ({ admin }) => admin.deploy([rule({ permittedRoles: [] })]),
  'a new role': ({ admin, id }) => admin.put(`/users/${id}`, reader({ role: null })),
  "the uploader's new name": ({ admin, id }) =>
    admin.put(`/users/uploader-${id}`, { name: 'Renamed' }),
};

for (const [index, [name, change]] of Object.entries(CHANGES).entries()) {
  it(`never repeats a list from before ${name}`, async () => {
    const [id, { admin }] = [`case-${index}`, writing];
    await admin.deploy([record('Role', 'HR'), rule()]);
    ok(await admin.put(`/users/${id}`, reader()));
    const { id: file } = await writing
      .as(`uploader-${id}`)
      .upload(id, 'open.txt', { mode: 'Standard' });
    const { id: restricted } = await admin.upload('vault', 'pay.txt', { category: 'HR' });
    ok(await admin.put(`/records/${id}/files/${restricted}`));
    const user = reading.client({ sub: id, records: { [id]: 'edit' } });
    const list = async (headers?) => ok(await user.get(`/records/${id}/files`, headers));

    const earlier = await list();
    await change({ admin, id, file, restricted });
    const later = await list();
    assert.notDeepEqual(later, earlier);
    assert.deepEqual(later, await list({ 'Cache-Control': 'no-cache' }));
  });
}

it("never repeats a list from another token's grants", async () => {
  const { id } = await writing.admin.upload('first', 'both.txt', { mode: 'Standard' });
  ok(await writing.admin.put(`/records/second/files/${id}`));
  const mayEdit = async (records) =>
    ok(await reading.as('staff', { records }).get('/records/first/files')).files[0].can.includes(
      'edit',
    );
  assert.equal(await mayEdit({ first: 'edit' }), true);
  assert.equal(await mayEdit({ first: 'read' }), false);
  assert.equal(await mayEdit({ first: 'read', second: 'edit' }), true);
  assert.equal(
    (await reading.as('staff', { records: {} }).get('/records/first/files')).status,
    404,
  );
});

it('repeats each of many lists that are asked for at once, until it changes', async (test) => {
  const { admin, services, stop, close } = await startTestServer();
  test.after(close);
  // Without jobs, only a list that is worked out afresh reads the rules.
  await stop();
  const ids = ['a', 'b', 'c', 'd'];
  for (const id of ids) await admin.upload(id, `${id}.txt`, { mode: 'Standard' });
  const totalOf = async (id) => ok(await admin.get(`/records/${id}/files`)).total;
  const totals = () => Promise.all(ids.map(totalOf));
  await totals();
  const readingRules = test.mock.method(services.metadata, 'current');
  assert.deepEqual(await totals(), [1, 1, 1, 1]);
  assert.equal(readingRules.mock.callCount(), 0);
  await admin.upload('c', 'more.txt', { mode: 'Standard' });
  assert.deepEqual(await totals(), [1, 1, 2, 1]);
});

it('repeats nothing to a token that has expired', async (test) => {
  await writing.admin.upload('expiring', 'a.txt', { mode: 'Standard' });
  const token = await signToken(userClaims('brief'), { secret: SECRET, expiresInSeconds: 60 });
  const list = () =>
    reading.client().get('/records/expiring/files', { Authorization: `Bearer ${token}` });
  ok(await list());
  test.mock.timers.enable({ apis: ['Date'], now: Date.now() + 600_000 });
  assertError(await list(), 401, 'token_expired');
});

describe('a list that was just given is refused', () => {
  let clinic,
    count = 0;
  before(async () => {
    clinic = await startClinic();
    const filter = { field: 'Country', op: 'eq', value: 'FR' };
    await clinic.admin.deploy([
      record('App', 'Billing', { objects: [], roles: [{ name: 'Clerk' }] }),
      record('Group', 'France'),
      record('RowPermission', 'France', { object: 'Patient', group: 'France', filter }),
    ]);
  });
  after(() => clinic.close());

  const nurse = (changes = {}) => ({
    permissionSets: ['Fileward_User'],
    appRoles: { Clinic: 'Nurse', Billing: 'Clerk' },
    team: 'Ward',
    groups: ['France'],
    ...changes,
  });

  const LOSSES = {
    'once the record is restricted': (id) => restrict(clinic.doctor, id, 'VIP'),
    'once the record leaves a row permission': async (id) =>
      ok(await clinic.doctor.patch(`/records/${id}`, { fields: { Country: 'DE' } })),
    'once the record is deleted': async (id) => ok(await clinic.doctor.delete(`/records/${id}`)),
    'once the user leaves the app': async (_, user) =>
      ok(await clinic.admin.put(`/users/${user}`, nurse({ appRoles: {} }))),
    'once the user is deactivated': async (_, user) =>
      ok(await clinic.admin.put(`/users/${user}`, nurse({ active: false }))),
  };
  const HEADERS = {
    'in an app without the object': { 'Fileward-App': 'Billing' },
    'in staging': { 'Fileward-Stage': 'staging' },
    'as another user': { 'Fileward-View-As': 'doctor' },
  };

  async function listedOnce() {
    const userId = `nurse-${count++}`;
    ok(await clinic.admin.put(`/users/${userId}`, nurse()));
    const id = await create(clinic.doctor, 'Patient', { Name: 'Patient', Country: 'FR' });
    await clinic.doctor.upload(id, 'scan.txt', { mode: 'Standard' });
    const user = clinic.client({ sub: userId });
    const list = (headers = {}) => user.get(`/records/${id}/files`, headers);
    assert.equal(ok(await list()).total, 1);
    return { id, userId, list };
  }

  for (const [when, lose] of Object.entries(LOSSES)) {
    it(when, async () => {
      const { id, userId, list } = await listedOnce();
      await lose(id, userId);
      assert.match(String((await list()).status), /^40[14]$/);
    });
  }

  for (const [where, headers] of Object.entries(HEADERS)) {
    it(where, async () => {
      const { list } = await listedOnce();
      assert.match(String((await list(headers)).status), /^40[34]$/);
    });
  }

  it("once a host's record becomes a held one", async () => {
    const guest = clinic.as('guest');
    await guest.upload('synced', 'note.txt', { mode: 'Standard' });
    assert.equal(ok(await guest.get('/records/synced/files')).total, 1);
    const patient = { object: 'Patient', fields: { Name: 'Synced' }, adoptFiles: true };
    ok(await clinic.director.put('/records/synced', patient));
    assertError(await guest.get('/records/synced/files'), 404);
  });
});

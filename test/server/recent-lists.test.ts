import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { createStorage, ok, record, startTestServer } from '../support/server.js';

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

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertError,
  createStorage,
  ok,
  startTestServer,
  type Client,
} from '../../support/server.js';
import { list, namesIn, until, useOrg } from './org.js';

const STANDARD = { mode: 'Standard' };

async function outcome(user: Client, id: string) {
  const read = async () => ok(await user.get(`/migrations/${id}`));
  await until(async () => (await read()).done);
  return read();
}

describe('migrating to the Isolated list', () => {
  const org = useOrg();
  const migrate = async (user: Client, recordId: string) =>
    outcome(user, ok(await user.post(`/records/${recordId}/migrations`), 202).id);

  it('moves what the user sees, on this record only, and can be run twice', async () => {
    const shared = await org.clerk.upload('acct', 'shared.txt', STANDARD);
    ok(await org.clerk.put(`/records/other/files/${shared.id}`));
    const both = await org.clerk.upload('acct', 'both.txt');
    ok(await org.clerk.put(`/records/acct/files/${both.id}`));
    const hidden = await org.doctor.upload('other', 'hidden.txt', { private: true });
    ok(await org.doctor.put(`/records/acct/files/${hidden.id}`));

    const first = await migrate(org.clerk, 'acct');
    assert.deepEqual(first, { id: first.id, done: true, failed: false, total: 2, migrated: 2 });
    assert.deepEqual(namesIn(await list(org.doctor, 'acct')), ['both.txt', 'shared.txt']);
    assert.deepEqual(namesIn(await list(org.doctor, 'acct', STANDARD)), ['hidden.txt']);
    assert.deepEqual(namesIn(await list(org.doctor, 'other', STANDARD)), ['shared.txt']);
    assert.equal((await migrate(org.clerk, 'acct')).migrated, 0);
    assertError(await org.doctor.get(`/migrations/${first.id}`), 404);
  });

  it('needs edit access', async () => {
    assertError(await org.reader.post('/records/acct/migrations'), 403);
    assertError(
      await org.server.as('stranger', { records: {} }).post('/records/acct/migrations'),
      404,
    );
  });
});

it('carries on after a restart, unless its starter has lost their access', async (t) => {
  const storage = await createStorage();
  let server = await startTestServer({ storage });
  t.after(() => server.close().then(storage.remove));
  await server.stop();
  for (let n = 0; n < 55; n++) await server.as('clerk').upload('acct', `${n}.txt`, STANDARD);
  await server.as('leaver').upload('other', 'a.txt', STANDARD);
  const start = async (user: string, recordId: string) =>
    ok(await server.as(user).post(`/records/${recordId}/migrations`)).id;
  const [id, leavers] = [await start('clerk', 'acct'), await start('leaver', 'other')];
  assert.equal(await start('clerk', 'acct'), id);
  const { migration } = ok(
    await server.as('clerk').get('/records/acct/files-overview?mode=Isolated'),
  );
  assert.deepEqual(migration, { files: 55, runningId: id });
  ok(await server.admin.put('/users/leaver', { active: false }));

  await server.close();
  server = await startTestServer({ storage });
  assert.equal((await outcome(server.as('clerk'), id)).migrated, 55);
  assert.equal((await list(server.as('clerk'), 'acct')).total, 55);
  await server.services.jobs.drain();
  ok(await server.admin.put('/users/leaver', { active: true }));
  const { failed, migrated } = await outcome(server.as('leaver'), leavers);
  assert.deepEqual([failed, migrated], [true, 0]);
});

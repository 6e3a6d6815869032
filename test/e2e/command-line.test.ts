import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { signToken, startServer } from '../support/e2e.js';
import { BUILT_CLI } from '../support/process.js';

const STAFF = { sub: 'staff', permissionSets: ['Fileward_User'], records: { '*': 'edit' } };

let server;
before(async () => {
  server = await startServer({ demo: false, env: { FILEWARD_LOG_LEVEL: 'debug' } });
});
after(() => server.stop());

function fileward(args, env = {}) {
  return new Promise((resolve) => {
    const options = { cwd: server.data, env: { ...process.env, ...env } };
    execFile(process.execPath, [BUILT_CLI, ...args], options, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    );
  });
}

it('prints a token that a server with a generated secret accepts', async (test) => {
  const own = await startServer({ demo: false, env: { FILEWARD_TOKEN_SECRET: '' } });
  test.after(own.stop);
  const { out } = await fileward([
    'token',
    '--user',
    'u-1',
    '--permission-sets',
    'Fileward_User',
    '--data',
    own.data,
  ]);
  const me = await fetch(`${own.url}/api/v1/me`, {
    headers: { Authorization: `Bearer ${out.trim()}` },
  });
  assert.equal((await me.json()).id, 'u-1');
});

it('backs up while serving, restores and verifies', async () => {
  await server
    .clientFor(STAFF)
    .post('/records/acct/files', { query: { name: 'a.txt' }, body: 'text' });
  assert.equal((await fileward(['backup', 'copy.backup', '--data', server.data])).code, 0);
  assert.equal((await fileward(['restore', 'copy.backup', '--data', 'restored'])).code, 0);
  const { success, blobs } = JSON.parse(
    (await fileward(['verify', '--data', 'restored', '--json'])).out,
  );
  assert.deepEqual({ success, blobs }, { success: true, blobs: 1 });
});

it('fails with one line that names the cause', async () => {
  const failures = [
    [['serve', '--port', 'eighty'], /whole number/],
    [['serve', '--port', new URL(server.url).port], /port is in use/],
    [['serve', '--port', '0'], /at least 32 bytes/, { FILEWARD_TOKEN_SECRET: 'short' }],
    [['token', '--user', 'u-1', '--data', 'nowhere'], /no secret in nowhere/],
    [['verify', '--data', join(server.data, 'nowhere')], /no Fileward data/],
  ];
  for (const [args, cause, env] of failures) {
    const { code, err } = await fileward(args, env);
    assert.equal(code, 1);
    assert.match(err, cause);
    assert.equal(err.trim().split('\n').length, 1, err);
  }
});

it('finishes an upload under way when told to stop, and logs neither token nor name', async () => {
  const token = await signToken(STAFF);
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const answer = fetch(`${server.url}/api/v1/records/patient-9/files?name=diagnosis.txt`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${token}` },
    body: readable,
    duplex: 'half',
  });
  // More than the sockets can buffer, so the server has begun to read it.
  for (let part = 0; part < 32; part++) await writer.write(new Uint8Array(1 << 20));
  const log = server.output;
  const stopped = server.signal('SIGTERM');
  while (!log().includes('"stopping"')) await new Promise((resolve) => setTimeout(resolve, 10));
  await writer.close();
  assert.equal((await (await answer).json()).size, 32 << 20);
  await stopped;

  assert.match(log(), /"route":"\/api\/v1\/records\/:id\/files","status":201/);
  for (const secret of [token, 'diagnosis', 'patient-9'])
    assert.ok(!log().includes(secret), secret);
});

import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { issueSetupCode } from '../../server/identity/sign-in-codes.js';
import { assertError, ok, record, SECRET, startTestServer } from '../support/server.js';

const OLD_SECRET = 'the secret from before the rotation!';
const valid = { sub: 'u', aud: 'fileward', exp: 4_000_000_000, permissionSets: ['Fileward_User'] };
const sign = (claims, secret = SECRET) =>
  new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret));
const me = async (server, token) =>
  server.client().get('/me', { Authorization: `Bearer ${await token}` });

describe('identity', () => {
  let server, admin;
  before(async () => {
    const env = {
      FILEWARD_PREVIOUS_TOKEN_SECRETS: OLD_SECRET,
      FILEWARD_ALLOWED_ORIGINS: 'https://crm.example/',
    };
    ({ admin } = server = await startTestServer({ env }));
    await admin.deploy([
      record('Role', 'Nurse'),
      record('UserField', 'grade', { type: 'number' }),
      record('PermissionSet', 'Bundle', { permissions: ['Fileward_User', 'Global_View'] }),
    ]);
  });
  after(() => server.close());

  const refusedTokens = {
    forged: [() => sign(valid, 'x'.repeat(32)), 'invalid_token', /signature/],
    unsigned: [() => new UnsecuredJWT(valid).encode(), 'invalid_token', /alg/],
    expired: [() => sign({ ...valid, exp: 1 }), 'token_expired', /expired/],
    'for another audience': [() => sign({ ...valid, aud: 'other' }), 'invalid_token', /aud/],
    'without an expiry': [() => sign({ ...valid, exp: undefined }), 'invalid_token', /exp/],
    'without a subject': [() => sign({ ...valid, sub: '' }), 'invalid_token', /sub/],
    'with a claim of the wrong type': [
      () => sign({ ...valid, groups: 'a' }),
      'invalid_token',
      /groups/,
    ],
    'with an unknown grant': [
      () => sign({ ...valid, records: { a: 'all' } }),
      'invalid_token',
      /records/,
    ],
    'with a NUL': [() => sign({ ...valid, name: 'a\0' }), 'invalid_token', /NUL/],
    'that is no token': [() => 'abc', 'invalid_token', /not valid/],
  };
  for (const [kind, [token, code, message]] of Object.entries(refusedTokens)) {
    it(`refuses a token ${kind}`, async () =>
      assertError(await me(server, token()), 401, code, message));
  }

  it('accepts the previous secret during a rotation', async () => {
    assert.equal(ok(await me(server, sign(valid, OLD_SECRET))).id, 'u');
  });

  it('refuses a token that it has verified before, once that expires', async (test) => {
    const token = await sign({ ...valid, exp: Math.floor(Date.now() / 1000) + 20 });
    ok(await me(server, token));
    const later = Date.now() + 21_000;
    test.mock.method(Date, 'now', () => later);
    assertError(await me(server, token), 401, 'token_expired');
  });

  it('needs Fileward_User of everyone, and takes it from a bundle', async () => {
    assertError(
      await server.client({ sub: 'a', permissionSets: ['Administrator'] }).get('/users'),
      403,
      'missing_permission',
    );
    const bundled = ok(
      await server.client({ sub: 'b', permissionSets: ['Bundle', 'Unknown'] }).get('/me'),
    );
    assert.deepEqual(bundled.permissions, ['Fileward_User', 'Global_View']);
  });

  it('lets a claim win for one request without rewriting the directory', async () => {
    const stored = ok(
      await admin.put('/users/nurse', {
        name: 'Nurse',
        role: 'Nurse',
        permissionSets: ['Fileward_User'],
      }),
    );
    assert.equal(ok(await server.client({ sub: 'nurse', role: null }).get('/me')).role, null);
    assert.equal(ok(await server.client({ sub: 'nurse' }).get('/me')).role, 'Nurse');
    assert.deepEqual(ok(await admin.get('/users/nurse')), stored);
    ok(await admin.put('/users/nurse', { ...stored, active: false }));
    assertError(await server.as('nurse').get('/me'), 401, 'user_inactive');
  });

  it('remembers a token user, whose next token inherits nothing', async () => {
    ok(await server.as('visitor', { role: 'Nurse' }).get('/me'));
    assert.equal(ok(await admin.get('/users/visitor')).role, 'Nurse');
    assert.equal(ok(await server.as('visitor').get('/me')).role, null);
    assertError(await server.client({ sub: 'visitor' }).get('/me'), 403);
    assert.deepEqual(ok(await admin.get('/users/visitor')).permissionSets, []);
  });

  it('keys both forms of a Salesforce id alike, and no other 18 characters', async () => {
    ok(await admin.put('/users/70130000001tcyIAAQ', { name: 'Imported' }));
    assert.equal(ok(await admin.get('/users/70130000001tcyI')).name, 'Imported');
    assertError(await admin.get('/users/70130000001tcyIAAA'), 404);
  });

  it('refuses a user that names what does not exist, and stores nothing', async () => {
    assertError(await admin.put('/users/x', { role: 'nurse' }), 422, 'unknown_role', /"nurse"/);
    assertError(
      await admin.put('/users/x', { permissionSets: ['Root'] }),
      422,
      'unknown_permission_set',
    );
    assertError(
      await admin.put('/users/x', { appRoles: { Clinic: 'Nurse' } }),
      422,
      'unknown_app_role',
    );
    assertError(
      await admin.put('/users/x', { fields: { grade: 'high' } }),
      422,
      'invalid_field',
      /number/,
    );
    assertError(await admin.put('/users/x', { rol: 'Nurse' }), 400, 'invalid_request', /rol/);
    assertError(await admin.get('/users/x'), 404);
    assertError(await server.as('someone').put('/users/someone', {}), 403);
  });

  it('audits a grant with what it replaced', async () => {
    ok(await admin.put('/users/clerk', {}));
    ok(await admin.put('/users/clerk', { permissionSets: ['Global_View'] }));
    const [{ userId, details }] = ok(await admin.get('/audit?action=user.saved&limit=1')).entries;
    assert.deepEqual(
      [userId, details.before.permissionSets, details.after.permissionSets],
      ['admin', [], ['Global_View']],
    );
  });

  it('answers CORS for the allowed origins alone, on errors too', async () => {
    const allowed = async (Origin, method = 'GET', more = {}) =>
      (await server.client().request(method, '/me', undefined, { Origin, ...more })).headers.get(
        'Access-Control-Allow-Origin',
      );
    const preflight = { 'Access-Control-Request-Method': 'PUT' };
    assert.equal(await allowed('https://crm.example'), 'https://crm.example');
    assert.equal(await allowed('https://crm.example', 'OPTIONS', preflight), 'https://crm.example');
    assert.equal(await allowed('https://crm.example.org'), null);
    assert.equal(await allowed('null', 'OPTIONS', preflight), null);
  });

  it('sends the same guarding headers with an answer as with an error', async () => {
    for (const Origin of ['https://crm.example', 'https://other.example']) {
      const headersFor = async (client) => {
        const headers = Object.fromEntries((await client.get('/me', { Origin })).headers);
        return { ...headers, 'www-authenticate': undefined };
      };
      assert.deepEqual(await headersFor(server.admin), await headersFor(server.client()));
    }
  });

  it('has no user switcher outside the demo, and a setup link that works once', async () => {
    const anyone = server.client();
    assert.equal(ok(await anyone.get('/sign-in')).demoUsers, null);
    assertError(await anyone.post('/sign-in/demo', { userId: 'admin' }), 404);
    const [code, other] = [
      await issueSetupCode(server.services),
      await issueSetupCode(server.services),
    ];
    const { token } = ok(await anyone.post('/sign-in/code', { code }));
    assert.ok(ok(await me(server, token)).permissions.includes('Administrator'));
    for (const spent of [code, other])
      assertError(await anyone.post('/sign-in/code', { code: spent }), 401, 'invalid_code');
    assert.equal(await issueSetupCode(server.services), undefined);
  });
});

describe('keys from FILEWARD_JWKS_URL', () => {
  async function signer(kid: string) {
    const { publicKey, privateKey } = await generateKeyPair('ES256');
    const token = (sub: string) =>
      new SignJWT({ ...valid, sub }).setProtectedHeader({ alg: 'ES256', kid }).sign(privateKey);
    return { token, jwk: { ...(await exportJWK(publicKey)), kid } };
  }

  it('follows a rotation without a restart, and says when the keys cannot be had', async (test) => {
    const [first, second] = [await signer('first'), await signer('second')];
    let published = [first.jwk];
    const host = createServer((_, response) =>
      response.writeHead(published ? 200 : 500).end(JSON.stringify({ keys: published })),
    );
    await once(host.listen(0, '127.0.0.1'), 'listening');
    const server = await startTestServer({
      env: { FILEWARD_JWKS_URL: `http://127.0.0.1:${host.address().port}/keys` },
    });
    test.after(() => (host.close().closeAllConnections(), server.close()));
    let clock = Date.now();
    test.mock.method(Date, 'now', () => clock);

    ok(await me(server, first.token('a')));
    assertError(await me(server, second.token('a')), 401, 'invalid_token');
    published = [second.jwk];
    clock += 2000;
    ok(await me(server, second.token('b')));
    assertError(await me(server, first.token('b')), 401, 'invalid_token');
    published = undefined;
    clock += 60_000;
    assertError(await me(server, second.token('c')), 503, 'keys_unavailable');
  });
});

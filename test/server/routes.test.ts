import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { ROUTES } from '../../server/features.js';
import { assertError, ok, startTestServer } from '../support/server.js';

/** The only routes that answer without a bearer token. Each holds no data, or has its own proof. */
const PUBLIC = [
  'GET /downloads/{ticket}',
  'GET /labels',
  'GET /archives/{id}/content',
  'GET /shared/{secret}',
  'GET /shared/{secret}/content',
  'POST /shared/{secret}',
  'GET /sign-in',
  'GET /sign-in/openid',
  'GET /sign-in/openid/callback',
  'POST /sign-in/code',
  'POST /sign-in/demo',
];

const OUTSIDE_THE_TABLE = [
  'GET /',
  'GET /api/v1/openapi.json',
  'GET /elements/:name',
  'GET /healthz',
  'GET /metrics',
  'GET /readyz',
];

const endpointOf = ({ method, path }) => `${method} ${path}`;
const guarded = ROUTES.filter((route) => !PUBLIC.includes(endpointOf(route)));
const call = (client, { method, path }) => client.request(method, path.replace(/\{\w+\}/g, '1'));

let server;
before(async () => (server = await startTestServer()));
after(() => server.close());

it('answers 401 without a token on every route that is not listed as public', async () => {
  for (const route of guarded) {
    const { status, body } = await call(server.client(), route);
    assert.deepEqual([status, body.error?.code], [401, 'missing_token'], endpointOf(route));
  }
  assert.deepEqual(
    ROUTES.filter(({ isPublic }) => isPublic)
      .map(endpointOf)
      .sort(),
    PUBLIC.toSorted(),
  );
});

it('answers 403 on each of them to an Administrator who lacks Fileward_User', async () => {
  const client = server.client({ sub: 'half', permissionSets: ['Administrator'] });
  for (const route of guarded)
    assert.equal((await call(client, route)).status, 403, endpointOf(route));
});

it('serves nothing else than those routes, the console, its bundles and the probes', () => {
  const served = server.app.routes
    .filter(({ method }) => method !== 'ALL')
    .map(({ method, path }) => `${method} ${path.replace(/\{.*\}/, '')}`);
  const listed = ROUTES.map(
    ({ method, path }) => `${method} /api/v1${path.replace(/\{(\w+)\}/g, ':$1')}`,
  );
  assert.deepEqual(served.sort(), [...listed, ...OUTSIDE_THE_TABLE].sort());
});

it('describes every route in the OpenAPI document', async () => {
  const { paths } = ok(await server.client().get('/openapi.json'));
  const described = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path}`),
  );
  assert.deepEqual(described.sort(), ROUTES.map(endpointOf).sort());
});

it('keeps answers out of caches, frames and content sniffing', async () => {
  const answer = await server.admin.get('/no-such-route');
  assertError(answer, 404, 'not_found');
  for (const { headers } of [answer, await server.admin.get('/me')]) {
    assert.equal(headers.get('Cache-Control'), 'no-store');
    assert.equal(headers.get('X-Content-Type-Options'), 'nosniff');
    assert.match(headers.get('Content-Security-Policy'), /frame-ancestors 'none'/);
  }
});

import fc from 'fast-check';
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { ROUTES } from '../../../server/features.js';
import { verifyStorage } from '../../../server/operations/verify.js';
import { assertProperty } from '../../support/properties.js';
import { ok } from '../../support/server.js';
import { applyChange, changesTo, urlOf } from './changes.js';
import { oddJson, replacePart } from './odd-values.js';
import { schemaValues } from './schema-values.js';
import { OUT_OF_REACH, soundRequests, type Request } from './sound-requests.js';
import { createWorld, type World } from './world.js';

let world: World, document, valueOf, soundRequest;
before(async () => {
  world = await createWorld();
  document = ok(await world.admin.get('/openapi.json'));
  valueOf = schemaValues(document, world.vocabulary);
  soundRequest = soundRequests(world);
});
after(() => world.server.close());

const assertNoErrorLogged = () => assert.deepEqual(world.errorsLogged.splice(0), []);

/** Sends a request, and holds its answer to what the route promises. */
async function send(client, { method, path, spec }, request: Request) {
  const headers = { ...(spec.consumes && { 'Content-Type': spec.consumes }), ...request.headers };
  const answer = await client.request(method, urlOf(path, request), request.body, headers);
  const { status, body } = answer;
  if (status === 202) await world.server.services.jobs.drain();
  assertNoErrorLogged();
  assert.ok(status < 500, `Got ${status}: ${JSON.stringify(body)}`);
  const isPage = answer.headers.get('Content-Type')?.startsWith('text/html');
  if (status >= 400 && !(isPage && spec.produces === 'text/html')) {
    assert.match(body.error.code, /^[a-z_]+$/);
    assert.match(body.error.message, /\S/);
  }
  if (status < 300 && spec.response) spec.response.parse(body);
  return answer;
}

for (const route of ROUTES) {
  const endpoint = `${route.method} ${route.path}`;
  it(`answers any ${endpoint}`, async () => {
    const { status, body } = await send(world.admin, route, await soundRequest(endpoint));
    const advice = `Got ${status} ${body.error?.message}; see sound-requests.ts.`;
    assert.equal(status < 400, !(endpoint in OUT_OF_REACH), advice);

    const operation = document.paths[route.path][route.method.toLowerCase()];
    const caller = fc.constantFrom('admin', 'admin', 'admin', 'admin', 'nurse');
    const property = fc.asyncProperty(
      caller,
      changesTo(operation, valueOf),
      async (who, changes) => {
        await send(world[who], route, changes.reduce(applyChange, await soundRequest(endpoint)));
      },
    );
    await assertProperty(property);
  });
}

it('checks a deployment of any records', async () => {
  const { schemas } = ok(await world.admin.get('/metadata/schemas'));
  const fitting = Object.values(schemas).map((schema) =>
    schemaValues(schema, world.vocabulary)(schema, 'record').map((record: object) => ({
      ...record,
      $schema: undefined,
    })),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...world.metadata), fc.nat(999), oddJson)
    .map(([record, nth, value]) => ({ ...record, fields: replacePart(record.fields, nth, value) }));
  const route = ROUTES.find(({ method, path }) => method === 'POST' && path === '/deployments');
  const property = fc.asyncProperty(fc.oneof(fc.oneof(...fitting), damaged), async (record) => {
    await send(world.admin, route, { body: { records: [record], checkOnly: true } });
  });
  await assertProperty(property, 10);
});

it('leaves every tally, blob and audit entry sound', async () => {
  await world.server.services.jobs.drain();
  assertNoErrorLogged();
  assert.deepEqual((await verifyStorage(world.server.services)).problems, []);
});

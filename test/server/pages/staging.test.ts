import assert from 'node:assert/strict';
import { after, before, beforeEach, describe, it } from 'node:test';
import { assertError, ok, record, type Client } from '../../support/server.js';
import { countryIs, figure, pageOf, permission, STAGING, startSales, type Sales } from './sales.js';

const BOARD = { type: 'Page', name: 'Board' };
const board = (description: string) => pageOf('Board', [figure('count')], { description });

describe('staging', () => {
  let sales: Sales;
  let builder: Client;
  let admin: Client;
  before(async () => {
    sales = await startSales();
    builder = sales.builder.withHeaders(STAGING);
    admin = sales.admin.withHeaders(STAGING);
  });
  after(() => sales.server.close());
  beforeEach(async () => {
    ok(await admin.post('/staging/discard', {}));
    await sales.admin.deploy([board('live'), permission('France', countryIs('France'))]);
  });

  const description = async (client: Client) => ok(await client.get('/pages/Board')).description;
  const count = async (client: Client) =>
    ok(await client.get('/pages/Board/tiles/count/data')).rows[0][0];
  const drafts = async (client: Client) =>
    ok(await client.get('/staging')).changes.map(({ name }: { name: string }) => name);
  const publish = async (client: Client, body = {}) =>
    client.settled(await client.post('/staging/publish', body));

  it('keeps pages and row permissions from production until one deployment publishes them', async () => {
    await builder.deploy([board('draft')]);
    await admin.deploy([permission('France', countryIs('Spain'))]);
    const validator = sales.validator.withHeaders(STAGING);
    assert.deepEqual([await description(validator), await count(validator)], ['draft', 1]);
    assert.deepEqual([await description(sales.france), await count(sales.france)], ['live', 2]);

    const [change] = ok(await admin.get('/staging')).changes;
    assert.deepEqual(
      [change.before.fields.description, change.after.fields.description, change.conflict],
      ['live', 'draft', false],
    );
    const { kind, success, changes } = await publish(admin);
    assert.deepEqual([kind, success, changes.length], ['publish', true, 2]);
    assert.deepEqual([await description(sales.france), await count(sales.france)], ['draft', 1]);
    assert.deepEqual(await drafts(admin), []);
    assertError(await admin.post('/staging/publish', {}), 409, 'nothing_to_publish');
  });

  it('lets a builder neither stage, see, publish nor discard a row permission', async () => {
    const widened = permission('France', { and: [] });
    assertError(await builder.post('/deployments', { records: [widened] }), 403);
    await admin.deploy([widened, board('draft')]);
    assert.deepEqual(await drafts(builder), ['Board']);
    const only = [{ type: 'RowPermission', name: 'France' }];
    assertError(await builder.post('/staging/publish', { only }), 404);
    assert.ok((await publish(builder)).success);
    ok(await builder.post('/staging/discard', {}));
    assert.deepEqual([await drafts(admin), await count(sales.france)], [['France'], 2]);
  });

  it('is read-only for a validator', async () => {
    const validator = sales.validator.withHeaders(STAGING);
    assertError(await validator.post('/deployments', { records: [board('x')] }), 403);
    assertError(await validator.get('/staging'), 403);
    assertError(await validator.post('/staging/publish', {}), 403);
    assertError(await validator.post('/staging/discard', {}), 403);
  });

  it('discards the chosen drafts, and audits that', async () => {
    await builder.deploy([board('draft'), record('Page', 'Other')]);
    ok(await builder.post('/staging/discard', { only: [BOARD] }), 204);
    assert.deepEqual([await description(builder), await drafts(builder)], ['live', ['Other']]);
    const [latest] = ok(await sales.admin.get('/audit?user=builder')).entries;
    assert.deepEqual(
      [latest.action, latest.details],
      ['staging.discarded', { records: ['Page/Board'] }],
    );
  });

  it('publishes a deletion', async () => {
    await builder.deploy([], { delete: [BOARD] });
    assert.equal(await description(sales.france), 'live');
    assert.ok((await publish(builder)).success);
    assertError(await sales.france.get('/pages/Board'), 404);
  });

  it('undoes a production change made since the draft began only when told to', async () => {
    await builder.deploy([board('draft'), record('Page', 'Bystander')]);
    await sales.admin.deploy([board('hotfix')]);
    await builder.deploy([board('second draft')]);
    const { version, changes } = ok(await builder.get('/staging'));
    assert.deepEqual(
      changes.map(({ conflict }: { conflict: boolean }) => conflict),
      [true, false],
    );

    const { failures } = await publish(builder, { version });
    assert.deepEqual(
      [failures.length, failures[0].name, failures[0].code],
      [1, 'Board', 'changed_since'],
    );
    assert.equal(await description(sales.france), 'hotfix');
    assertError(await sales.france.get('/pages/Bystander'), 404);

    assertError(await builder.post('/staging/publish', { overwrite: [BOARD] }), 400);
    assert.ok((await publish(builder, { version, overwrite: [BOARD] })).success);
    assert.equal(await description(sales.france), 'second draft');
  });

  it('does not bring back a page that production has deleted since', async () => {
    await builder.deploy([board('draft')]);
    await sales.admin.deploy([], { delete: [BOARD] });
    assert.equal((await publish(builder)).failures[0].code, 'changed_since');
  });

  it('refuses to publish or discard anything but what was reviewed', async () => {
    await builder.deploy([board('reviewed')]);
    const { version } = ok(await builder.get('/staging'));
    await admin.deploy([board('slipped in')]);
    for (const action of ['publish', 'discard']) {
      assertError(await builder.post(`/staging/${action}`, { version }), 409, 'stale_version');
    }
    assert.deepEqual(
      [await description(sales.france), await description(builder)],
      ['live', 'slipped in'],
    );
  });
});

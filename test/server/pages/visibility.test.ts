import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { ApiClient } from '../../../components/client/client.js';
import { getWholeMetadata } from '../../../components/client/deployments.js';
import { allParts } from '../../../server/metadata/types/page-parts.js';
import { assertError, ok, record, type Client } from '../../support/server.js';
import { COUNTRY, figure, pageOf, part, STAGING, startSales, type Sales } from './sales.js';

const PRIVATE = { visibility: { type: 'Private' } };
const GERMAN = { visibility: { type: 'Groups', groups: ['Germany'] } };
const FRENCH_FILTER = { visibility: { type: 'Filter', filter: 'Country', values: ['France'] } };

const BOARD = record('Page', 'Board', {
  filters: [COUNTRY],
  parts: [
    part('section', 'home', {
      parts: [figure('open'), figure('secret', PRIVATE), figure('filtered', FRENCH_FILTER)],
    }),
    part('chapter', 'german', {
      ...GERMAN,
      parts: [part('subchapter', 'germanSub', { parts: [part('page', 'germanPage')] })],
    }),
    part('chapter', 'secretChapter', {
      ...PRIVATE,
      parts: [part('page', 'secretPage', { parts: [figure('secretChild')] })],
    }),
  ],
});
const GERMAN_PARTS = ['german', 'germanSub', 'germanPage'];

describe('design visibility', () => {
  let sales: Sales;
  let deploymentId: string;
  before(async () => {
    sales = await startSales();
    deploymentId = (await sales.admin.deploy([BOARD])).id;
  });
  after(() => sales.server.close());

  const shown = async (client: Client, query = '') =>
    allParts(ok(await client.get(`/pages/Board${query}`)).parts).map(({ id }) => id);

  it('applies to every role in production, and to a validator in staging', async () => {
    const { admin, builder, validator, france, germany } = sales;
    for (const client of [admin, builder, validator, france, validator.withHeaders(STAGING)]) {
      assert.deepEqual(await shown(client), ['home', 'open']);
      assert.deepEqual(await shown(client, '?filter.Country=Spain'), ['home', 'open']);
      assert.deepEqual(await shown(client, '?filter.Country=France'), ['home', 'open', 'filtered']);
    }
    assert.deepEqual(await shown(germany), ['home', 'open', ...GERMAN_PARTS]);
  });

  it('is lifted in staging for whoever builds, and staging is closed to other users', async () => {
    const both = sales.member('both', ['Validator', 'App_Builder']);
    for (const client of [sales.admin, sales.builder, both]) {
      assert.equal((await shown(client.withHeaders(STAGING))).length, 10);
    }
    assertError(await sales.france.get('/pages/Board', STAGING), 403, 'missing_permission');
  });

  it('applies only Private to an embedded page', async () => {
    const expected = ['home', 'open', 'filtered', ...GERMAN_PARTS];
    assert.deepEqual(await shown(sales.france, '?embedded=true'), expected);
  });

  it('answers for a hidden tile as for one that never existed', async () => {
    const data = (id: string, query = '') =>
      sales.admin.get(`/pages/Board/tiles/${id}/data${query}`);
    const missing = await data('nothing');
    assertError(missing, 404);
    for (const id of ['secret', 'secretChild', 'filtered', 'home']) {
      assert.deepEqual((await data(id)).body, missing.body);
    }
    assert.deepEqual((await data('secret', '?embedded=true')).body, missing.body);
    assert.deepEqual(ok(await data('filtered', '?filter.Country=France')).rows, [[2]]);
  });

  it('shows an administrator who views as a user only what both are shown', async () => {
    const asGermany = sales.admin.withHeaders({ 'Fileward-View-As': 'germany' });
    assert.deepEqual(await shown(asGermany), ['home', 'open']);
  });

  it('keeps hidden parts and drafts out of every admin route in production', async () => {
    const { admin, builder } = sales;
    const draft = { ...pageOf('Drafted', [figure('unpublished')]), label: 'unpublished' };
    const staged = await builder.withHeaders(STAGING).deploy([draft]);
    const emptied = { records: [record('Page', 'Board')] };
    const dropDraft = {
      stage: 'staging',
      records: [],
      delete: [{ type: 'Page', name: 'Drafted' }],
    };
    const answers = [await admin.get('/metadata'), await admin.get('/audit')];
    for (const client of [admin, builder]) {
      answers.push(
        await client.get('/deployments'),
        await client.get(`/deployments/${deploymentId}`),
        await client.get(`/deployments/${staged.id}`),
        await client.post('/access/impact', emptied),
        await client.post('/access/impact', dropDraft),
        await client.post('/access/impact', { rollbackOf: deploymentId }),
      );
      assertError(await client.get('/staging'), 403, 'staging_only');
    }
    for (const answer of answers) {
      assert.doesNotMatch(JSON.stringify(ok(answer)), /secret|germanPage|unpublished/);
    }
    const inStaging = ok(await builder.get(`/deployments/${deploymentId}`, STAGING));
    assert.match(JSON.stringify(inStaging), /secretChild/);
  });

  it('withholds such a page whole from the metadata, which a retrieve reads through staging', async () => {
    const { admin, server } = sales;
    const { records, withheld } = ok(await admin.get('/metadata?type=Page'));
    assert.deepEqual([records, withheld], [[], [{ type: 'Page', name: 'Board' }]]);

    await admin.deploy([record('Page', 'Board')], { stage: 'staging' });
    const client = new ApiClient({ fetch: server.app.request, token: await admin.token });
    const pages = (await getWholeMetadata(client)).records.filter(({ type }) => type === 'Page');
    assert.deepEqual(
      pages.map(({ name }) => name),
      ['Board'],
    );
    assert.match(JSON.stringify(pages), /secretChild/);
    ok(await admin.post('/staging/discard', {}, STAGING));
  });

  it('restores hidden parts when a deployment is rolled back from production', async () => {
    const { admin } = sales;
    const { id } = await admin.deploy([record('Page', 'Board')]);
    assert.ok((await admin.settled(await admin.post(`/deployments/${id}/rollback`, {}))).success);
    assert.equal((await shown(admin.withHeaders(STAGING))).length, 10);
  });

  it('keeps a page of an app, and tiles of an object, from users outside the app', async () => {
    const { admin, outsider, france } = sales;
    await admin.deploy([pageOf('Own', [figure('count')], { app: 'Sales' })]);
    const names = async (client: Client) =>
      ok(await client.get('/pages')).pages.map(({ name }: { name: string }) => name);
    assert.deepEqual([await names(outsider), await names(france)], [['Board'], ['Board', 'Own']]);
    assert.deepEqual(
      (await outsider.get('/pages/Own')).body,
      (await outsider.get('/pages/X')).body,
    );
    assert.deepEqual(await shown(outsider), ['home']);
    assertError(await outsider.get('/pages/Board/filters/Country/options'), 404);
  });
});

import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertError, ok, record, type Client } from '../../support/server.js';
import {
  COUNTRY,
  dealsWithout,
  figure,
  pageOf,
  part,
  STAGING,
  startSales,
  type Sales,
} from './sales.js';

const SUM = { fn: 'sum', field: 'amount' };
const table = (id: string, rest = {}) =>
  part('table', id, { object: 'Deal', columns: ['name'], ...rest });

const BOARD = pageOf(
  'Board',
  [
    figure('won', { measure: SUM, filter: { field: 'won', op: 'eq', value: true } }),
    part('chart', 'byCountry', { object: 'Deal', groupBy: 'country', measure: SUM }),
    table('largest', { columns: ['name', 'amount'], sortBy: 'amount', descending: true, rows: 1 }),
    table('children', { recordField: 'parent' }),
  ],
  {
    filters: [
      COUNTRY,
      ...['amount', 'won'].map((field) => ({ name: field, object: 'Deal', field })),
    ],
  },
);

describe('pages', () => {
  let sales: Sales;
  before(async () => {
    sales = await startSales();
    await sales.admin.deploy([BOARD]);
  });
  after(() => sales.server.close());

  const data = (client: Client, id: string, query = '') =>
    client.get(`/pages/Board/tiles/${id}/data?${query}`);
  const rows = async (client: Client, id: string, query = '') =>
    ok(await data(client, id, query)).rows;

  describe('tiles', () => {
    it('give each group its own rows, the union to a user in two, and none by default', async () => {
      const { france, germany, member } = sales;
      const both = member('both', [], { groups: ['France', 'Germany'] });
      assert.deepEqual(await rows(france, 'byCountry'), [['France', 40]]);
      assert.deepEqual(await rows(germany, 'byCountry'), [['Germany', 200]]);
      assert.deepEqual(await rows(both, 'won'), [[210]]);
      assert.deepEqual(await rows(member('loner', [], { groups: [] }), 'byCountry'), []);
    });

    it('are masked for every role in production, and only for a validator in staging', async () => {
      const { admin, builder, validator, member } = sales;
      const global = member('global', ['Global_View']);
      for (const client of [admin, builder, global, validator, validator.withHeaders(STAGING)]) {
        assert.deepEqual(await rows(client, 'won'), [[10]]);
      }
      for (const client of [admin, builder]) {
        assert.deepEqual(await rows(client.withHeaders(STAGING), 'won'), [[3210]]);
      }
    });

    it('sort and cut a table, and say so', async () => {
      const { rows, truncated } = ok(await data(sales.france, 'largest'));
      assert.deepEqual([rows, truncated], [[['Nice', 30]], true]);
    });

    it('follow the page’s record, unless the reader cannot see that record', async () => {
      assert.deepEqual(await rows(sales.france, 'children', 'record=lyon'), [['Nice']]);
      assert.deepEqual(await rows(sales.germany, 'children', 'record=lyon'), []);
      assertError(await data(sales.france, 'children'), 422, 'record_required');
    });
  });

  describe('page filters', () => {
    it('narrow the tiles, and never widen them', async () => {
      const { france } = sales;
      assert.deepEqual(await rows(france, 'byCountry', 'filter.amount=30'), [['France', 30]]);
      assert.deepEqual(await rows(france, 'byCountry', 'filter.won=true'), [['France', 10]]);
      assert.deepEqual(await rows(france, 'byCountry', 'filter.Country=Germany'), []);
      assert.deepEqual(await rows(france, 'byCountry', "filter.Country=' or 1=1 --"), []);
      assert.deepEqual(await rows(france, 'won', 'filter.Country=&filter.gone=1'), [[10]]);
    });

    it('refuse a value of the wrong type, naming the filter', async () => {
      for (const query of ['filter.amount=many', 'filter.amount=%20', 'filter.won=maybe']) {
        assertError(await data(sales.france, 'won', query), 422, 'invalid_filter', /amount|won/);
      }
    });

    it('offer only values from the reader’s own rows', async () => {
      const options = async (client: Client) =>
        ok(await client.get('/pages/Board/filters/Country/options')).values;
      assert.deepEqual(await options(sales.germany), ['Germany']);
      assert.deepEqual(await options(sales.builder.withHeaders(STAGING)), [
        'France',
        'Germany',
        'Spain',
      ]);
    });
  });

  describe('a deployment', () => {
    const rule = (visibility: object) => [figure('a', { visibility })];
    const FAULTS: [string, object[], RegExp][] = [
      ['an unknown object', [figure('a', { object: 'Lead' })], /no Object "Lead"/],
      [
        'an unknown column',
        [table('a', { columns: ['size'] })],
        /table a: Deal has no field "size"/,
      ],
      ['a sort outside the columns', [table('a', { sortBy: 'amount' })], /not one of its columns/],
      ['a sum of text', [figure('a', { measure: { fn: 'sum', field: 'name' } })], /type text/],
      ['a sum of nothing', [figure('a', { measure: { fn: 'sum' } })], /needs a field/],
      ['a record field that is no lookup', [figure('a', { recordField: 'name' })], /lookup/],
      [
        'a bad tile filter',
        [figure('a', { filter: { field: 'won', op: 'eq', value: 1 } })],
        /true or false/,
      ],
      ['a repeated id', [figure('a'), figure('A')], /id A is used twice/],
      ['a chapter in a section', [part('chapter', 'a')], /parts\.0\.parts\.0\.kind/],
      ['an unknown group', rule({ type: 'Groups', groups: ['Italy'] }), /Group "Italy"/],
      ['no groups', rule({ type: 'Groups', groups: [] }), /at least one/],
      [
        'an unknown page filter',
        rule({ type: 'Filter', filter: 'X', values: ['1'] }),
        /filter "X"/,
      ],
      ['too many parts', Array.from({ length: 500 }, (_, n) => figure(`t${n}`)), /at most 500/],
    ];
    for (const [fault, tiles, cause] of FAULTS) {
      it(`fails for ${fault}`, async () => {
        const { success, failures } = await sales.admin.tryDeploy([pageOf('Bad', tiles)]);
        assert.equal(success, false);
        assert.match(failures[0].problem, cause);
      });
    }

    it('fails if it removes a field or a group that a page names', async () => {
      const { admin } = sales;
      const forItaly = pageOf('Italian', rule({ type: 'Groups', groups: ['Italy'] }));
      await admin.deploy([record('Group', 'Italy'), forItaly]);
      const noGroup = await admin.tryDeploy([], { delete: [{ type: 'Group', name: 'Italy' }] });
      assert.match(JSON.stringify(noGroup.failures), /"Italian".*names the Group/);
      const noField = await admin.tryDeploy([dealsWithout('amount')]);
      assert.match(JSON.stringify(noField.failures), /"Board".*has no field/);
    });
  });
});

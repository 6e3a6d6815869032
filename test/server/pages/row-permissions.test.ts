import { sql } from 'kysely';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { visibleRecords } from '../../../server/access/records.js';
import { currentCaller } from '../../../server/identity/caller.js';
import { restoreMaskIndexes } from '../../../server/pages/mask-indexes.js';
import { dialectOf, write } from '../../../server/platform/database/database.js';
import { assertError, ok, record } from '../../support/server.js';
import {
  countryIs,
  dealObject,
  dealsWithout,
  permission,
  startSales,
  type Sales,
} from './sales.js';

const nested = (depth: number): object =>
  depth ? { and: [nested(depth - 1)] } : countryIs('Spain');

describe('row permissions', () => {
  let sales: Sales;
  before(async () => {
    sales = await startSales();
  });
  after(() => sales.server.close());

  describe('a deployment', () => {
    const FAULTS: [string, object, RegExp][] = [
      ['a missing field', { field: 'region', op: 'isSet' }, /"region".*no such field/],
      ['text for a number', { field: 'amount', op: 'gt', value: '5' }, /must be a number/],
      ['an impossible date', { field: 'closed', op: 'lt', value: '2026-02-30' }, /must be a date/],
      ['a search in a number', { field: 'amount', op: 'contains', value: 1 }, /does not apply/],
      ['a list for one value', countryIs(['France']), /a single value/],
      ['a missing value', countryIs(undefined), /needs a value/],
      ['an unknown operator', { field: 'name', op: 'like', value: 'a' }, /op is one of/],
      ['an unknown attribute', countryIs({ user: 'country' }), /no attribute "country"/],
      [
        'an attribute of another type',
        { field: 'amount', op: 'eq', value: { user: 'id' } },
        /type/,
      ],
      ['eleven levels', nested(11), /limit on depth is 10/],
    ];
    for (const [fault, filter, cause] of FAULTS) {
      it(`fails for ${fault}`, async () => {
        const { success, failures } = await sales.admin.tryDeploy([permission('France', filter)]);
        assert.deepEqual([success, failures[0].name], [false, 'France']);
        assert.match(failures[0].problem, cause);
      });
    }

    it('takes ten levels', () =>
      sales.admin.deploy([permission('France', nested(10))], { checkOnly: true }));

    it('fails if it removes a field or a group that a row permission names', async () => {
      const noField = await sales.admin.tryDeploy([dealsWithout('country')]);
      assert.match(JSON.stringify(noField.failures), /"RowPermission".*no such field/);
      const noGroup = await sales.admin.tryDeploy([], {
        delete: [{ type: 'Group', name: 'France' }],
      });
      assert.match(noGroup.failures[0].problem, /named by RowPermission France/);
    });
  });

  describe('indexes', () => {
    const isSqlite = () => dialectOf(sales.server.services.db) === 'sqlite';

    async function indexes() {
      const catalog = isSqlite()
        ? sql<{ name: string }>`select name from sqlite_schema`
        : sql<{
            name: string;
          }>`select indexname as name from pg_indexes where schemaname = current_schema()`;
      const { rows } = await catalog.execute(sales.server.services.db);
      return rows.map(({ name }) => name).filter((name) => name.startsWith('records_mask_'));
    }

    it('serve the masked query', async () => {
      const { services } = sales.server;
      const access = { permissionSets: ['Fileward_User'], appRoles: { Sales: 'Rep' } };
      const claims = { sub: 'u', groups: ['France'], ...access };
      const viewer = await currentCaller(services, { claims, stage: 'production' });
      const query = visibleRecords(services.db, viewer, 'Deal').select('fields').compile();
      const explain = isSqlite() ? 'explain query plan' : 'explain';
      const plan = await write(services.db, async (trx) => {
        // On five rows, PostgreSQL would rightly use no index.
        const made = { object: 'Deal', owner_id: 'filler', created_at: '', updated_at: '' };
        const fields = JSON.stringify({ country: 'Italy' });
        const rows = Array.from({ length: 2000 }, (_, n) => ({ id: `r${n}`, fields, ...made }));
        await trx.insertInto('records').values(rows).execute();
        if (!isSqlite()) await sql`analyze records`.execute(trx);
        const explained = await trx.executeQuery({ ...query, sql: `${explain} ${query.sql}` });
        await trx.deleteFrom('records').where('owner_id', '=', 'filler').execute();
        return explained;
      });
      assert.match(JSON.stringify(plan.rows), /records_mask_/);
    });

    it('come and go with the fields that are named, and take long text', async () => {
      const { admin } = sales;
      const byName = {
        or: [
          { field: 'name', op: 'eq', value: 'x' },
          { field: 'amount', op: 'gt', value: 1 },
        ],
      };
      await admin.deploy([permission('Germany', byName)]);
      assert.equal((await indexes()).length, 3);
      const name = Array.from({ length: 800 }, (_, n) => ((n * 7919) % 10007).toString(36)).join(
        'é',
      );
      ok(await admin.put('/records/none', { object: 'Deal', fields: { name } }));
      await admin.deploy([permission('Germany', countryIs('Germany'))]);
      assert.equal((await indexes()).length, 1);
    });

    it('are made again where a restore has left them out', async () => {
      const [name] = await indexes();
      const { services } = sales.server;
      await write(services.db, (trx) => sql`drop index ${sql.id(name)}`.execute(trx));
      await restoreMaskIndexes(services);
      assert.deepEqual(await indexes(), [name]);
    });
  });

  describe('counts', () => {
    const ask = (proposal?: object) =>
      sales.admin.post('/access/row-counts', { object: 'Deal', proposal });
    async function counts(proposal?: object) {
      const { groups } = ok(await ask(proposal));
      return groups.map(({ rows }: { rows: object | null }) => rows && Object.values(rows));
    }

    it('give each group’s rows, and the default to a group without a permission', async () => {
      await sales.admin.deploy([record('Group', 'Local')]);
      const { total, uncounted, groups } = ok(await ask());
      assert.deepEqual([total, uncounted, groups[2].filtered], [5, 0, false]);
      assert.deepEqual(await counts(), [
        [2, 2],
        [1, 1],
        [0, 0],
      ]);
    });

    it('put a proposal in place of its namesake, or else beside it', async () => {
      const filter = { field: 'country', op: 'ne', value: 'France' };
      assert.deepEqual(
        (await counts({ name: 'France', group: 'France', filter: countryIs('Spain') }))[0],
        [1, 1],
      );
      assert.deepEqual((await counts({ name: '', group: 'France', filter }))[0], [4, 4]);
    });

    it('give a range over the members where the filter reads the user', async () => {
      const proposal = { name: '', group: 'Local', filter: countryIs({ user: 'fields.country' }) };
      assert.equal((await counts(proposal))[2], null);
      for (const [id, fields] of Object.entries({ a: { country: 'France' }, b: {} })) {
        ok(await sales.member(id, [], { groups: ['Local'], fields }).get('/me'));
      }
      assert.deepEqual((await counts(proposal))[2], [0, 2]);
    });

    it('name the fault in a proposal, and are for administrators only', async () => {
      const proposal = { name: '', group: 'France', filter: countryIs(5) };
      assertError(await ask(proposal), 422, 'invalid_filter', /must be text/);
      assertError(await ask({ ...proposal, group: 'Italy' }), 422, 'unknown_group');
      assertError(await sales.admin.post('/access/row-counts', { object: 'Lead' }), 404);
      assertError(await sales.builder.post('/access/row-counts', { object: 'Deal' }), 403);
    });

    it('say nothing of the fields of a record that is hidden from the administrator', async () => {
      await sales.admin.deploy([dealObject({ recordVisibility: { kind: 'Users' } })], {
        confirm: ['clearRecordVisibility'],
      });
      ok(await sales.france.put('/records/nice/visibility', { values: ['france'] }));
      const probe = {
        name: 'France',
        group: 'France',
        filter: { field: 'amount', op: 'eq', value: 30 },
      };
      const { total, uncounted, groups } = ok(await ask(probe));
      assert.deepEqual([total, uncounted, groups[0].rows.most], [4, 1, 0]);
    });
  });
});

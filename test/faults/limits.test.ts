import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { batches } from '../../server/platform/objects.js';
import { MEGABYTE } from '../../server/platform/units.js';
import { folderWith } from '../support/cli.js';
import { BUILT_CLI, spawnServer } from '../support/process.js';
import { apiClient, assertError, ok, record, userClaims } from '../support/server.js';
import { startWard, type Ward } from '../support/ward.js';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=192' };
/** Not a speed target: a refusal that first does all the work takes minutes, or all the heap. */
const PROMPTLY = { timeout: 30_000 };

const many = <Item>(length: number, item: (index: number) => Item) =>
  Array.from({ length }, (_, index) => item(index));
const letters = (length: number) => 'a'.repeat(length);
const nested = (depth: number, open: string, close: string, core = '') =>
  open.repeat(depth) + core + close.repeat(depth);
const deepFilter = (depth: number) => nested(depth, '{"and":[', ']}', '{"or":[]}');
/** In the order that takes longest to normalize. */
const ACCENTS = '\u0301'.repeat(2e5) + '\u0323'.repeat(2e5);
const LOOKUPS = many(21, (index) => `Link${index}__c`);

let ward: Ward, server, admin, fileId;
before(async () => {
  ward = await startWard();
  await ward.admin.deploy([
    record('Settings', 'Org', { publicLinks: true }),
    record('Object', 'Payroll', {
      fields: LOOKUPS.map((name) => ({ name, type: 'lookup', referenceTo: 'Insurer' })),
    }),
    record('App', 'Pay', { objects: ['Payroll', 'Insurer'], roles: [{ name: 'Clerk' }] }),
    record('Report', 'Fees', { object: 'Visit', columns: ['Fee'] }),
  ]);
  // From here on, only the process with the small heap runs jobs.
  await ward.stop();
  const env = { ...ward.services.config.env, ...SMALL_HEAP };
  server = await spawnServer(ward.dataDir, env).listening();
  const claims = { permissionSets: ['Administrator'], appRoles: { Ward: 'Nurse', Pay: 'Clerk' } };
  admin = apiClient((path, init) => fetch(server.url + path, init), userClaims('admin', claims));
  fileId = (await admin.upload('host', 'a.bin')).id;
});
after(() => server.stop().then(ward.close));

const refuses = (what: string, send: () => Promise<never>, status: number, message: RegExp) =>
  it(what, PROMPTLY, async () => assertError(await send(), status, undefined, message));

describe('a body that is announced as too large is refused unsent', () => {
  for (const [route, megabytes] of [
    ['/query', 1],
    ['/deployments', 16],
    ['/access/impact', 16],
    ['/imports/files', 16],
    ['/imports/roles/preview', 64],
    ['/imports/users/preview', 64],
    ['/objects/Visit/imports/preview', 1],
    ['/objects/Visit/imports', 1024],
  ] as const) {
    it(`past ${megabytes} MB at ${route}`, PROMPTLY, async (t) => {
      const Authorization = `Bearer ${await admin.token}`;
      const headers = { Authorization, 'Content-Length': megabytes * MEGABYTE + 1 };
      const sending = request(`${server.url}/api/v1${route}`, { method: 'POST', headers });
      t.after(() => sending.on('error', () => {}).destroy());
      sending.flushHeaders();
      assert.equal((await once(sending, 'response'))[0].statusCode, 413);
    });
  }
});

describe('a request is refused', () => {
  const deploy = (body) => () => admin.post('/deployments', body);
  const run = (report) => () => admin.post('/reports/run', { object: 'Visit', ...report });
  const query = (query: string) => () => admin.post('/query', { query });
  const filter = (json: string) => () => admin.get(`/objects/Visit/records?filter=${json}`);
  const visit = (id: string, fields: object) => () =>
    admin.put(`/records/${id}`, { object: 'Visit', fields });
  const patch = (body) => () => admin.patch(`/files/${fileId}`, body);
  const link = (body) => () => admin.post(`/files/${fileId}/public-links`, body);
  const roles = (csv: string) => () => admin.post('/imports/roles/preview', csv);
  const keys = many(20_001, (index) => ({ type: 'Group', name: `G${index}` }));
  const list = (item: string, count: number) => `[${`${item},`.repeat(count)}${item}]`;
  const fees = many(51, () => 'Fee');
  const parents = LOOKUPS.map((name) => name.replace('__c', '__r.Name'));

  for (const [what, send, status, message] of [
    ['for JSON 257 deep', deploy(nested(257, '[', ']')), 400, /256 levels/],
    ['for JSON 8,000,000 deep', deploy(nested(8e6, '[', ']')), 400, /256 levels/],
    ['for 5,000,000 values', deploy(`{"records":${list('{}', 5e6)}}`), 413, /values/],
    ['for 400,000 faulty records', deploy(`{"records":${list('{}', 4e5)}}`), 400, /records/],
    ['for 300,000 faulty filters', run({ filter: { or: many(3e5, () => ({})) } }), 400, /filter/],
    ['for 20,001 records', deploy({ records: keys }), 400, /20000/],
    ['for 20,001 deletions', deploy({ records: [], delete: keys }), 400, /20000/],
    ['for a filter 11 deep', filter(deepFilter(10)), 400, /10 levels/],
    ['for a filter 2,000 deep in a URL', filter(deepFilter(2000)), 400, /too deep/],
    ['for a filter 120 deep', run({ filter: JSON.parse(deepFilter(120)) }), 400, /10 levels/],
    ['for 51 columns', run({ columns: fees }), 400, /50/],
    ['for 51 aggregates', run({ aggregates: fees.map(() => ({ fn: 'count' })) }), 400, /50/],
    ['for 3 groupings', run({ groupBy: ['Fee', 'Day', 'Country'] }), 400, /groupBy.*2/],
    ['for 2,001 rows', run({ columns: ['Fee'], limit: 2001 }), 400, /2000/],
    ['for a query of 1 MB', query("'\\".repeat(3e5)), 400, /50,000 characters/],
    ['for 33 sort keys', query(`SELECT Id FROM Visit ORDER BY ${fees.slice(18)}`), 400, /32/],
    ['for 33 groups', query(`SELECT Fee FROM Visit GROUP BY ${fees.slice(18)}`), 400, /32/],
    ['for 21 parents', query(`SELECT ${parents} FROM Payroll`), 400, /20 lookups/],
    ['for a long search', () => admin.get(`/search?q=${letters(256)}`), 400, /255/],
    ['for a long id', visit(letters(256), {}), 400, /255/],
    ['for a long text', visit('long', { Reason: letters(32_769) }), 422, /32,?768/],
    ['for a name of 1 MB', patch({ name: `a${' '.repeat(1e6)}b` }), 400, /255/],
    ['for a name of 400,000 accents', patch({ name: `a${ACCENTS}` }), 400, /255/],
    ['for a long title', patch({ title: letters(256) }), 400, /255/],
    ['for a long description', patch({ description: letters(4001) }), 400, /4000/],
    ['for a long password', link({ password: letters(201) }), 400, /200/],
    [
      'for a CSV row of 60 MB',
      roles(`Id,Name,ParentRoleId\n1,"${letters(60 * MEGABYTE)}`),
      422,
      /4 MB/,
    ],
    ['for 1,000,000 CSV columns', roles(`Id,Name${',a'.repeat(1e6)}\n`), 422, /column/],
  ] as const) {
    refuses(what, send, status, message);
  }

  it('for headers of over 64 KB', PROMPTLY, async () => {
    ok(await admin.get('/me', { Padding: letters(60_000) }));
    assert.equal((await admin.get('/me', { Padding: letters(66_000) })).status, 431);
  });

  it('for an export of over 50,000 rows', PROMPTLY, async () => {
    const visible = ok(await admin.get('/objects/Visit/records')).total;
    for (const ids of batches(many(50_000 - visible, (index) => `x${index}`)))
      await ward.insert(ids.map((id) => [id, 'Visit', {}]));
    assert.equal(ok(await admin.get('/reports/Fees/results.csv')).split('\r\n').length, 50_002);
    ok(await visit('one-more', {})());
    assertError(await admin.get('/reports/Fees/results.csv'), 422, 'too_many_rows');
  });
});

describe('a deployment fails', () => {
  const text = (index: number) => ({ name: `F${index}`, type: 'text' });
  const tile = (index: number) => ({ kind: 'text', id: `t${index}`, text: 'a' });
  const section = (parts) => ({ parts: [{ kind: 'section', id: 's', parts }] });
  const rows = (filter) => ({ object: 'Visit', group: 'France', filter });
  const fees = { field: 'Fee', op: 'in', value: many(2001, Number) };

  for (const [what, type, fields, problem] of [
    ['801 fields', 'Object', { fields: many(801, text) }, /800/],
    ['400,000 faulty fields', 'Object', { fields: many(4e5, () => ({})) }, /fields/],
    ['501 parts', 'Page', section(many(500, tile)), /500/],
    ['a long text tile', 'Page', section([{ ...tile(0), text: letters(10_001) }]), /10000/],
    ['2,001 listed values', 'RowPermission', rows(fees), /2000/],
    ['a filter 120 deep', 'RowPermission', rows(JSON.parse(deepFilter(120))), /10 levels/],
  ] as const) {
    it(`for ${what}`, PROMPTLY, async () => {
      const { failures } = await admin.tryDeploy([record(type, 'Past_Limit', fields)]);
      assert.match(failures[0].problem, problem);
    });
  }

  function assertListsTheFirst({ failures }) {
    assert.equal(failures[0].name, 'Faulty_0');
    assert.match(failures[1000].problem, /first 1,000 problems/);
    assert.equal(failures.length, 1001);
  }

  it('for 600 objects of 800 faulty fields, and lists the first', PROMPTLY, async () => {
    const fields = many(800, () => ({}));
    const records = many(600, (index) => record('Object', `Faulty_${index}`, { fields }));
    assertListsTheFirst(await admin.tryDeploy(records));
  });

  it('its preview for 2,000 rules of 450 unknown roles', PROMPTLY, async () => {
    const records = many(2000, (rule) =>
      record('VisibilityRule', `Faulty_${rule}`, {
        category: `C${rule}`,
        permittedRoles: many(450, (index) => `R${rule}_${index}`),
      }),
    );
    assertListsTheFirst(ok(await admin.post('/access/impact', { records })));
  });
});

it('refuses metadata files that nest millions deep', PROMPTLY, async () => {
  const env = { ...SMALL_HEAP, FILEWARD_URL: server.url, FILEWARD_TOKEN: await admin.token };
  for (const [path, content, problem] of [
    ['Role/A.json', nested(4e6, '[', ']'), /deeper than the limit of 100/],
    ['roles/A.role-meta.xml', nested(2e6, '<Role>', '</Role>'), /deeper than the limit of 64/],
  ] as const) {
    const args = [BUILT_CLI, 'metadata', 'validate', await folderWith(ward, { [path]: content })];
    const printed = await new Promise<string>((resolve) =>
      execFile(process.execPath, args, { env }, (_, out, errors) => resolve(out + errors)),
    );
    assert.match(printed, problem);
  }
});

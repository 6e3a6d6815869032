import { CompiledQuery } from 'kysely';
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { requireRecord } from '../../../server/access/records.js';
import { matchingLinks } from '../../../server/files/filter.js';
import { placesOnPage } from '../../../server/files/order.js';
import { SortOrder } from '../../../server/files/schemas.js';
import { currentCaller } from '../../../server/identity/caller.js';
import { assertError, ok, userClaims } from '../../support/server.js';
import { list, MEDICAL, namesIn, useOrg } from './org.js';

const SIZES = { 'b 10.txt': 3, 'B 2.txt': 1, 'Zebra.txt': 3, 'Äpfel.txt': 20, 'apple.txt': 100 };
const ASCENDING = [
  ['date-oldest', 'date-newest', Object.keys(SIZES)],
  ['size-smallest', 'size-largest', ['B 2.txt', 'b 10.txt', 'Zebra.txt', 'Äpfel.txt', 'apple.txt']],
  ['name-az', 'name-za', ['Äpfel.txt', 'apple.txt', 'B 2.txt', 'b 10.txt', 'Zebra.txt']],
] as const;

describe("a record's list", () => {
  const org = useOrg();

  before(async () => {
    for (const [name, size] of Object.entries(SIZES)) {
      await org.clerk.upload('acct', name, {}, 'x'.repeat(size));
      await org.admin.upload('acct', `medical ${name}`, { category: MEDICAL }, 'x'.repeat(size));
    }
    await org.doctor.upload('acct', 'private.txt', { private: true });
    await org.clerk.upload('acct', 'standard.txt', { mode: 'Standard' });
  });

  it('sorts six ways, alike by cursor and by offset, with no gap for hidden files', async () => {
    const orders = ASCENDING.flatMap(([up, down, names]) => [
      [up, names],
      [down, names.toReversed()],
    ]);
    for (const [sort, expected] of orders) {
      let cursor = '';
      for (const offset of [0, 2, 4]) {
        const page = await list(org.clerk, 'acct', { sort, limit: 2, cursor });
        assert.deepEqual([namesIn(page), page.total], [expected.slice(offset, offset + 2), 5]);
        assert.deepEqual(await list(org.clerk, 'acct', { sort, limit: 2, offset }), page);
        cursor = page.nextCursor;
      }
      assert.equal(cursor, null);
    }
    assert.deepEqual((await list(org.clerk, 'acct', { offset: 99 })).files, []);
  });

  it('keeps the two modes apart, and defaults to Standard', async () => {
    assert.deepEqual(namesIn(ok(await org.clerk.get('/records/acct/files'))), ['standard.txt']);
  });

  it('filters by category, in any spelling, or by having none', async () => {
    const counts = async (user: typeof org.clerk, category: string) => {
      const { files, total } = await list(user, 'acct', { category });
      return [files.length, total];
    };
    assert.deepEqual(await counts(org.doctor, ' medical RECORDS'), [5, 5]);
    assert.deepEqual(await counts(org.doctor, ''), [6, 6]);
    assert.deepEqual(await counts(org.clerk, MEDICAL), [0, 0]);
    assert.deepEqual(await counts(org.clerk, 'Unknown'), [0, 0]);
  });

  it('says what each user can do', async () => {
    const can = async (user: typeof org.clerk, mode = 'Isolated') => {
      const page = await list(user, 'acct', { mode, sort: 'date-oldest' });
      return [page.can.join(' '), page.files[0].can.join(' ')];
    };
    assert.deepEqual(await can(org.reader), ['', 'download']);
    assert.deepEqual(await can(org.doctor), [
      'upload markPrivate',
      'download edit newVersion link markPrivate removeFromRecord',
    ]);
    assert.deepEqual(await can(org.clerk, 'Standard'), [
      'upload',
      'download edit newVersion link removeFromRecord delete',
    ]);
    assert.deepEqual(await can(org.admin), [
      'upload setCategory markPrivate',
      'download edit newVersion link markPrivate setCategory removeFromRecord delete',
    ]);
    assert.deepEqual(await can(org.admin.withHeaders({ 'Fileward-View-As': 'clerk' })), [
      '',
      'download',
    ]);
  });

  it('has an overview that counts only what the user sees', async () => {
    const overview = async (user: typeof org.clerk) =>
      ok(await user.get('/records/acct/files-overview?mode=Isolated'));
    assert.deepEqual(await overview(org.clerk), {
      limits: { allowedExtensions: null, excludedExtensions: [], maxFileSize: null },
      categories: [],
      assignableCategories: [],
      publicLinks: false,
      trashRetentionDays: 30,
      migration: { files: 1, runningId: null },
    });
    assert.deepEqual((await overview(org.doctor)).categories, [{ name: MEDICAL, files: 5 }]);
    assert.deepEqual((await overview(org.admin)).assignableCategories, [
      { name: MEDICAL, description: 'Findings' },
    ]);
    assert.equal((await overview(org.reader)).migration.files, 0);
  });

  it('names what is wrong with a query', async () => {
    const { nextCursor } = await list(org.clerk, 'acct', { limit: 1 });
    const huge = Buffer.from('["size-largest",1e300,"x"]').toString('base64url');
    const problems = {
      'cursor=nonsense': /cursor/,
      [`cursor=${nextCursor}&sort=name-az`]: /cursor/,
      [`cursor=${huge}&sort=size-largest`]: /cursor/,
      [`cursor=${nextCursor}&offset=1`]: /not both/,
      'offset=-1': /offset/,
      'offset=1e30': /offset/,
      'limit=0': /limit/,
      'sort=colour': /sort/,
      'mode=Secret': /mode/,
      'q=%00': /NUL/,
    };
    for (const [query, cause] of Object.entries(problems)) {
      assertError(await org.clerk.get(`/records/acct/files?${query}`), 400, undefined, cause);
    }
  });
});

describe('links and the library', () => {
  const org = useOrg();
  const library = async (user: typeof org.clerk, query = '') =>
    namesIn(ok(await user.get(`/library?${query}`)));

  it('links a file once, with its restrictions', async () => {
    const { id } = await org.doctor.upload('from', 'private.txt', { private: true });
    ok(await org.doctor.put(`/records/to/files/${id}`), 204);
    ok(await org.doctor.put(`/records/to/files/${id}`), 204);
    const totals = [org.doctor, org.clerk].map((user) => list(user, 'to', { mode: 'Standard' }));
    assert.deepEqual(
      (await Promise.all(totals)).map(({ total }) => total),
      [1, 0],
    );
  });

  it('needs edit access to the file and to the target', async () => {
    const { id } = await org.doctor.upload('source', 'a.txt');
    const link = (records: object) =>
      org.server.as('linker', { records }).put(`/records/target/files/${id}`);
    assertError(await link({ source: 'read', target: 'edit' }), 403);
    assertError(await link({ source: 'edit', target: 'read' }), 403);
    assertError(await link({ source: 'edit' }), 404);
    assertError(await link({ target: 'edit' }), 404);
    assertError(await org.reader.delete(`/records/source/files/${id}?mode=Isolated`), 403);
    assertError(await org.doctor.delete(`/records/source/files/${id}?mode=Standard`), 404);
  });

  it('gives a file without links to whoever removed the last, until it is linked again', async () => {
    const { id } = await org.doctor.upload('first', 'moved.txt');
    ok(await org.clerk.delete(`/records/first/files/${id}?mode=Isolated`), 204);
    assert.deepEqual(await library(org.clerk), ['moved.txt']);
    for (const other of [org.doctor, org.admin]) assertError(await other.get(`/files/${id}`), 404);
    ok(await org.clerk.put(`/records/second/files/${id}`));
    assert.deepEqual(
      [await library(org.clerk), await library(org.doctor, 'q=moved')],
      [[], ['moved.txt']],
    );
    assertError(await org.server.as('clerk', { records: {} }).get(`/files/${id}`), 404);
  });

  it('offers only uploads that their uploader may still link', async () => {
    await org.server.as('temp').upload('past', 'mine.txt');
    assert.deepEqual(await library(org.server.as('temp')), ['mine.txt']);
    assert.deepEqual(await library(org.server.as('temp', { records: { past: 'read' } })), []);
  });

  it('leaves out what is in a list already', async () => {
    const user = org.server.as('picker', { records: { here: 'edit', there: 'edit' } });
    await user.upload('here', 'here.txt');
    await user.upload('there', 'there.txt');
    assert.deepEqual(await library(user, 'notOn=here&mode=Isolated'), ['there.txt']);
    assert.deepEqual(await library(user, 'notOn=here&sort=name-az'), ['here.txt', 'there.txt']);
    assertError(await user.get('/library?notOn=elsewhere'), 404);
  });

  it('lets an Administrator undo a removal, and nothing more', async () => {
    const { id } = await org.clerk.upload('home', 'taken.txt');
    const secret = await org.clerk.upload('home', 'secret.txt', { private: true });
    const route = `/records/home/files/${id}?mode=Isolated`;
    ok(await org.clerk.delete(route));
    ok(await org.clerk.delete(route.replace(id, secret.id)));
    assertError(await org.doctor.put(route), 404);
    assertError(await org.admin.put(route.replace('home', 'elsewhere')), 404);
    assertError(await org.admin.put(route.replace(id, secret.id)), 404);
    ok(await org.admin.put(route));
    assert.deepEqual(namesIn(await list(org.doctor, 'home')), ['taken.txt']);
  });
});

describe("SQLite's plan for a page", () => {
  // PostgreSQL plans by the size of a table, so a small one would say nothing about a large one.
  const org = useOrg({ env: { FILEWARD_DATABASE_URL: '' } });

  it('seeks to the cursor in one index, and never sorts', async () => {
    await org.clerk.upload('acct', 'a.txt');
    await org.clerk.upload('acct', 'b.txt');
    const { services } = org.server;
    const viewer = await currentCaller(services, {
      claims: userClaims('clerk'),
      stage: 'production',
    });
    const record = await requireRecord(services.db, viewer, 'acct');
    const links = matchingLinks(services.db, viewer, record, 'Isolated', {});
    for (const sort of SortOrder.options) {
      const { nextCursor: cursor } = await list(org.clerk, 'acct', { sort, limit: 1 });
      const { sql, parameters } = placesOnPage(links, 'links', {
        sort,
        limit: 50,
        cursor,
      }).compile();
      const plan = await services.db.executeQuery<{ detail: string }>(
        CompiledQuery.raw(`explain query plan ${sql}`, [...parameters]),
      );
      assert.match(
        plan.rows.map(({ detail }) => detail).join('\n'),
        /^SEARCH links USING COVERING INDEX .*trashed=\? AND \(\w+,file_id\)[<>].*$/,
      );
    }
  });
});

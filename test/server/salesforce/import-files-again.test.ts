import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readExport } from '../../../server/salesforce/data-export/read-export.js';
import { ACCOUNT, idOf } from '../../support/data-export.js';
import { assertError, ok, record } from '../../support/server.js';
import {
  auditor,
  CASE,
  exportOf,
  hr,
  importFrom,
  importing,
  inCategory,
  JUNCTION,
  list,
  PRIVATE,
  reasons,
  server,
  staff,
  titles,
} from './file-import.js';

describe('importing files again', () => {
  it('resumes within a file, which was restricted from its first version', async (t) => {
    const folder = await exportOf({
      Review: { ...inCategory('HR Documents'), contents: ['one', 'two', 'three'] },
    });
    const { mock } = t.mock.method(server.services.blobs, 'put');
    mock.mockImplementationOnce(
      () =>
        Promise.reject(
          Object.assign(new Error('The disk is full, on purpose'), { code: 'ENOSPC' }),
        ),
      1,
    );
    t.mock.method(server.services.log, 'error', () => {});
    assert.equal((await importFrom(folder)).error.code, 'storage_full');
    assert.deepEqual([await titles(hr), await titles(staff)], [['Review'], []]);

    assert.equal((await importFrom(folder)).versions, 2);
    const [{ id, version }] = await list(hr, 'Isolated');
    assert.deepEqual([version, ok(await hr.get(`/files/${id}/content`))], [3, 'three']);
  });

  it('changes nothing, and does not undo what people did since', async () => {
    const folder = await exportOf({ Open: {}, Review: inCategory('Legal') });
    await importFrom(folder);
    ok(
      await auditor.put(`/files/${(await list(auditor, 'Isolated'))[0].id}/category`, {
        category: null,
      }),
    );
    const head = async () => ok(await server.admin.get('/audit?limit=1')).entries[0].seq;
    const earlier = await head();
    const { unchanged, versions } = await importFrom(folder);
    assert.deepEqual(
      [unchanged, versions, await head(), await titles(staff)],
      [2, 0, earlier, ['Open', 'Review']],
    );
  });

  it('adds what a newer export has, and closes what it restricts', async () => {
    await importing({
      Grown: {},
      Sorted: {},
      Hidden: {},
      Unmapped: {},
      Moved: inCategory('HR Documents'),
      Freed: PRIVATE,
    });
    const result = await importing({
      Grown: { contents: ['Grown', 'more'], links: [ACCOUNT, CASE] },
      Sorted: inCategory('HR Documents'),
      Hidden: PRIVATE,
      Unmapped: inCategory('Medical'),
      Moved: inCategory('Legal'),
      Freed: {},
    });
    assert.deepEqual(
      [result.updated, result.unchanged, Object.keys(reasons(result))],
      [3, 1, ['Unmapped', 'Moved']],
    );
    assert.deepEqual(
      [await titles(staff), await titles(staff, CASE), await titles(hr)],
      [['Grown'], ['Grown'], ['Grown', 'Sorted']],
    );
    assert.equal((await list(auditor, 'Isolated')).length, 5);
  });

  it('lets no importer link a file that they cannot see', async () => {
    await importing({ Diary: PRIVATE });
    assert.match(
      reasons(await importing({ Diary: { ...PRIVATE, links: [ACCOUNT, CASE] } })).Diary,
      /who can see the file/,
    );
    assert.deepEqual(await titles(auditor, CASE), []);
  });

  it('takes bytes only as announced, in order, and while the category still has a rule', async () => {
    const folder = await exportOf({ Review: { ...inCategory('Legal'), contents: ['one', 'two'] } });
    const documents = [];
    for await (const { document } of (
      await readExport(folder, { categories: join(folder, JUNCTION) })
    ).documents)
      documents.push(document);
    const send = (number, bytes) =>
      server.admin.put(`/imports/files/${idOf('069', 1)}/versions/${idOf('068', number)}`, bytes);
    assertError(await send(100, 'one'), 409, 'not_announced');
    ok(await server.admin.post('/imports/files', { documents }));
    assertError(await send(101, 'two'), 409, 'not_announced');
    for (const bytes of ['on', 'once']) assertError(await send(100, bytes), 422, 'wrong_size');

    const setActive = (active) =>
      server.admin.deploy([record('VisibilityRule', 'Legal', { category: 'Legal', active })]);
    await setActive(false);
    assertError(await send(100, 'one'), 422, 'unknown_category');
    await setActive(true);
    for (const answer of await Promise.all([send(100, 'one'), send(100, 'one')])) ok(answer, 204);
    assert.deepEqual(
      (await list(auditor, 'Isolated')).map(({ version }) => version),
      [1],
    );
  });
});

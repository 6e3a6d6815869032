import assert from 'node:assert/strict';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import { ReadError } from '../../server/readers/read-error.js';
import { readExport } from '../../server/salesforce/data-export/read-export.js';
import { FilesImport } from '../../server/salesforce/schemas.js';
import { csv, folderWith, runCommand, writeFiles } from '../support/cli.js';
import { ACCOUNT, dataExport, idOf, OWNER } from '../support/data-export.js';
import { assertError, ok, record, startTestServer } from '../support/server.js';

const CASE = idOf('500', 1);
const JUNCTION = 'pkg__File_Link__c.csv';
const inCategory = (...names) => ({ junctions: names.map((name) => ({ pkg__Category__c: name })) });
const PRIVATE = { cells: { SharingPrivacy: 'P' } };

let server, staff, owner, hr, auditor;
beforeEach(async () => {
  server = await startTestServer({ listening: true });
  await server.admin.deploy([
    record('Role', 'HR'),
    record('VisibilityRule', 'HR_Rule', { category: 'HR Documents', permittedRoles: ['HR'] }),
    record('VisibilityRule', 'Legal', { category: 'Legal' }),
    record('VisibilityRule', 'Retired', { category: 'Retired', active: false }),
  ]);
  [staff, owner, hr] = [server.as('staff'), server.as(OWNER), server.as('hr', { role: 'HR' })];
  auditor = server.as('auditor', {
    permissionSets: ['Manage_Categories', 'View_Private_Documents'],
  });
});
afterEach(() => server.close());

const exportOf = (documents, files = {}) =>
  folderWith(server, { ...dataExport(documents), ...files });
const run = (folder, ...args) => runCommand(server, ['import', 'files', folder, ...args]);
const importFrom = async (folder, ...args) =>
  (await run(folder, '--categories', join(folder, JUNCTION), '--json', ...args)).json;
const importing = async (documents, ...args) => importFrom(await exportOf(documents), ...args);
const list = async (user, mode, id = ACCOUNT) =>
  ok(await user.get(`/records/${id}/files?mode=${mode}&sort=name-az`)).files;
const titles = async (user, id) =>
  [...(await list(user, 'Standard', id)), ...(await list(user, 'Isolated', id))]
    .map(({ title }) => title)
    .sort();
const reasons = ({ refusals }) =>
  Object.fromEntries(refusals.map(({ title, reason }) => [title, reason]));

describe('importing files', () => {
  it('brings versions, names, dates, owners and links', async () => {
    const cells = {
      PathOnClient: 'C:\\Scans\\Fo\u0308rmlich, 100%.txt',
      Description: 'Two\nlines',
    };
    const result = await importing({
      Offer: {
        contents: ['first', '', 'third'],
        cells,
        links: [OWNER, ACCOUNT, CASE.slice(0, 15)],
      },
    });
    assert.deepEqual(
      [result.created, result.versions, result.bytes, result.sharesLeftOut],
      [1, 3, 10, 1],
    );
    const [file] = await list(staff, 'Standard');
    assert.deepEqual(
      [
        file.title,
        file.name,
        file.description,
        file.version,
        file.createdBy,
        file.createdAt,
        file.updatedAt,
      ],
      [
        'Offer',
        'Förmlich, 100%.txt',
        'Two\nlines',
        3,
        OWNER.slice(0, 15),
        '2018-10-10T17:16:45.000Z',
        '2018-10-12T17:16:45.000Z',
      ],
    );
    const contents = await Promise.all(
      ['?version=1', '?version=2', ''].map(async (query) =>
        ok(await staff.get(`/files/${file.id}/content${query}`)),
      ),
    );
    assert.deepEqual(contents, ['first', '', 'third']);
    assert.deepEqual(await titles(staff, CASE), ['Offer']);
  });

  it('leaves out the recycle bin, and gives a file with no record to its owner alone', async () => {
    const headers = { 'ContentDocument.csv': csv([{ Id: idOf('069', 2), IsDeleted: 1 }]) };
    const result = await importFrom(
      await exportOf(
        { Binned: { cells: { IsDeleted: 1 } }, Gone: {}, Own: { links: [OWNER] } },
        headers,
      ),
    );
    assert.deepEqual([result.total, result.created, await titles(auditor)], [1, 1, []]);
    const [{ fileId }] = ok(await server.admin.get('/audit?action=file.imported')).entries;
    assert.deepEqual(
      [
        (await owner.get(`/files/${fileId}`)).status,
        (await auditor.get(`/files/${fileId}`)).status,
      ],
      [200, 404],
    );
  });

  it('keeps categories and private flags, from either source', async () => {
    await importing(
      {
        Open: {},
        Review: inCategory(' hr documents'),
        ByRuleName: inCategory('HR_Rule'),
        ByVersionId: {
          junctions: [{ pkg__Document_Id__c: idOf('068', 400), pkg__Category__c: 'Personnel' }],
        },
        Diary: PRIVATE,
        Flagged: {
          links: [],
          junctions: [
            {
              pkg__Record_Id__c: ACCOUNT,
              pkg__Is_Private__c: 'true',
              pkg__Private_Owner__c: idOf('005', 2),
            },
          ],
        },
        Released: { junctions: [{ pkg__Category__c: 'Legal', IsDeleted: 1 }] },
      },
      ...['--map-category', 'Personnel=HR Documents'],
    );
    assert.deepEqual(await titles(staff), ['Open', 'Released']);
    assert.deepEqual(await titles(hr), ['ByRuleName', 'ByVersionId', 'Open', 'Released', 'Review']);
    assert.deepEqual(await titles(owner), ['Diary', 'Open', 'Released']);
    assert.deepEqual(await titles(server.as(idOf('005', 2))), ['Flagged', 'Open', 'Released']);
    assert.equal((await list(auditor, 'Isolated')).length, 5);
  });

  it('refuses and lists what it cannot carry over, and imports the rest', async () => {
    await server.admin.deploy([record('Settings', 'Org', { excludedFileExtensions: ['exe'] })]);
    const cases = {
      Unknown: [inCategory('Medical'), /No active rule names the category "Medical"/],
      Inactive: [inCategory('Retired'), /No active rule/],
      Torn: [inCategory('Legal', 'HR Documents'), /both the categories/],
      Ownerless: [{ cells: { SharingPrivacy: 'P', OwnerId: '000000000000000AAA' } }, /no owner/],
      Odd: [{ cells: { SharingPrivacy: 'Private' } }, /neither N nor P/],
      Garbled: [
        {
          junctions: [
            { pkg__Document_Id__c: idOf('069', 6).toLowerCase(), pkg__Category__c: 'Legal' },
          ],
        },
        /only in case or checksum/,
      ],
      Short: [{ cells: { ContentSize: '1,000' } }, /5 bytes, but its ContentSize is 1000/],
      Missing: [{}, /is missing/],
      Program: [{ cells: { PathOnClient: 'setup.exe' } }, /extension/],
    };
    const folder = await exportOf({
      ...Object.fromEntries(Object.entries(cases).map(([title, [document]]) => [title, document])),
      Sound: {},
    });
    await rm(join(folder, 'ContentVersion', idOf('068', 800)));
    const dry = await importFrom(folder, '--dry-run');
    assert.deepEqual(await titles(auditor), []);
    const result = await importFrom(folder);
    assert.deepEqual(dry, { ...result, dryRun: true });
    assert.deepEqual([result.total, result.restricted, result.strayJunctionRows], [10, 3, 1]);
    for (const [title, [, reason]] of Object.entries(cases))
      assert.match(reasons(result)[title] ?? 'Imported', reason);
    assert.deepEqual([result.success, await titles(auditor)], [false, ['Sound']]);
  });

  it('imports nothing where restrictions could be overlooked', async () => {
    const documents = {
      Review: { junctions: [{ pkg__Category__c: 'Legal', pkg__Record_Id__c: ACCOUNT }] },
    };
    const folder = await exportOf(documents);
    assert.match(
      (await run(folder)).err,
      /pkg__File_Link__c.csv, column pkg__Category__c: .*--categories/,
    );
    assert.match(
      (await importFrom(folder, '--document-column', 'pkg__Record_Id__c')).error.message,
      /not the id of a file/,
    );
    const withoutPrivacy = dataExport(documents)['ContentVersion.csv'].replace(
      'SharingPrivacy',
      'Other',
    );
    assert.match(
      (await importFrom(await exportOf(documents, { 'ContentVersion.csv': withoutPrivacy }))).error
        .message,
      /SharingPrivacy is missing/,
    );
    await writeFiles(folder, {
      [JUNCTION]: csv([{ Id: 1, File__c: idOf('069', 1), Kind__c: 'Legal' }]),
    });
    assert.match(
      (await importFrom(folder)).error.message,
      /--category-column: Id, File__c, Kind__c/,
    );
    assert.deepEqual(await titles(auditor), []);
    await importFrom(folder, '--category-column', 'kind__c');
    assert.deepEqual([await titles(auditor), await titles(staff)], [['Review'], []]);
  });
});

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

describe('generated exports', () => {
  it('give a ReadError or documents that the server can judge, never a restricted one as open', async () => {
    const folder = await folderWith(server);
    const anyOf = (...values) =>
      fc.oneof(
        { arbitrary: fc.constantFrom(...values), weight: 12 },
        fc.string({ unit: 'binary', maxLength: 4 }),
      );
    const cells = fc.record({
      Title: anyOf('', 'a'),
      PathOnClient: anyOf('', '..', 'a/b\\', 'x'.repeat(300)),
      VersionNumber: anyOf('', '1', '1e400'),
      OwnerId: anyOf(OWNER, ''),
      CreatedDate: anyOf('', '2018-10-13T17:16:45.000+0000', '9999-12-31 23:59:59 -0800'),
      ContentSize: anyOf('', '-1', '1.2E+3'),
      SharingPrivacy: anyOf('N', 'P', 'p', ''),
    });
    const junction = fc.record({
      pkg__Category__c: anyOf('', 'Legal', 'Medical'),
      pkg__Is_Private__c: anyOf('', '0', '1'),
    });
    await fc.assert(
      fc.asyncProperty(cells, fc.array(junction, { maxLength: 2 }), async (cells, junctions) => {
        await writeFiles(folder, dataExport({ Any: { cells, junctions } }));
        const found = await readExport(folder, { categories: join(folder, JUNCTION) }).catch(
          (error) => assert.ok(error instanceof ReadError, error),
        );
        for await (const { document } of found?.documents ?? []) {
          ok(
            await server.admin.post(
              '/imports/files',
              FilesImport.parse({ documents: [document], dryRun: true }),
            ),
          );
          if (document.unmappedRestriction) continue;
          if (junctions.some((row) => ['Legal', 'Medical'].includes(row.pkg__Category__c)))
            assert.ok(document.category);
          if (
            /^p$/i.test(cells.SharingPrivacy) ||
            junctions.some((row) => row.pkg__Is_Private__c === '1')
          )
            assert.ok(document.privateOwner);
        }
      }),
      { numRuns: 100 },
    );
  });
});

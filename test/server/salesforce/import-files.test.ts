import assert from 'node:assert/strict';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ReadError } from '../../../server/readers/read-error.js';
import { readExport } from '../../../server/salesforce/data-export/read-export.js';
import { FilesImport } from '../../../server/salesforce/schemas.js';
import { csv, folderWith, writeFiles } from '../../support/cli.js';
import { ACCOUNT, dataExport, idOf, OWNER } from '../../support/data-export.js';
import { assertProperty } from '../../support/properties.js';
import { ok, record } from '../../support/server.js';
import {
  auditor,
  CASE,
  exportOf,
  importFrom,
  importing,
  inCategory,
  JUNCTION,
  list,
  owner,
  reasons,
  server,
  staff,
  titles,
} from './file-import.js';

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

  it('makes a title one line that reads in its own order', async () => {
    await importing({ Scan: { cells: { Title: 'Scan\n\u202efdp.exe' } } });
    assert.deepEqual(await titles(staff), ['Scan fdp.exe']);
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
    await assertProperty(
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
      5,
    );
  });
});

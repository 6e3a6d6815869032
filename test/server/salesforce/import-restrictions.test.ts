import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { csv, writeFiles } from '../../support/cli.js';
import { ACCOUNT, dataExport, idOf, OWNER } from '../../support/data-export.js';
import {
  auditor,
  exportOf,
  hr,
  importFrom,
  importing,
  inCategory,
  JUNCTION,
  list,
  owner,
  PRIVATE,
  run,
  server,
  staff,
  titles,
} from './file-import.js';

describe('a file that was restricted in Salesforce', () => {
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

  it('is private where only ContentDocument.csv says so', async () => {
    const headers = csv([{ Id: idOf('069', 1), OwnerId: OWNER, SharingPrivacy: 'P' }]);
    await importFrom(await exportOf({ Diary: {} }, { 'ContentDocument.csv': headers }));
    assert.deepEqual([await titles(owner), await titles(staff)], [['Diary'], []]);
  });

  it('keeps the category of a version that was deleted', async () => {
    const documents = {
      Review: {
        contents: ['old', 'new'],
        junctions: [{ pkg__Document_Id__c: idOf('068', 100), pkg__Category__c: 'HR Documents' }],
      },
    };
    const versions = dataExport(documents)['ContentVersion.csv'].replace(
      /\.txt","0"(?=.*\n$)/,
      '.txt","1"',
    );
    const result = await importFrom(await exportOf(documents, { 'ContentVersion.csv': versions }));
    assert.deepEqual([result.versions, await titles(hr), await titles(staff)], [1, ['Review'], []]);
  });

  it('stops the import where the restricted version is not in the export', async () => {
    const junctions = [{ pkg__Document_Id__c: idOf('068', 99), pkg__Category__c: 'Legal' }];
    const folder = await exportOf({ Latest: { junctions } });
    assert.match((await importFrom(folder)).error.message, /row 2: .*Export every version/);
    assert.deepEqual(await titles(auditor), []);
    assert.equal((await importFrom(folder, '--ignore-unknown-versions')).created, 1);
  });

  it('stops the import until a flag with another name is named or ruled out', async () => {
    const junction = csv([
      { File__c: idOf('069', 1), Category__c: '', Confidential__c: 1 },
      { File__c: idOf('069', 2), Category__c: 'Legal', Confidential__c: 0 },
    ]);
    const folder = await exportOf({ Diary: {} }, { [JUNCTION]: junction });
    assert.match((await importFrom(folder)).error.message, /Confidential__c: .*--private-column/);
    assert.equal((await importFrom(folder, '--private-column', 'none', '--dry-run')).restricted, 0);
    await importFrom(folder, '--private-column', 'Confidential__c');
    assert.deepEqual([await titles(owner), await titles(staff)], [['Diary'], []]);
  });

  it('stops the import where the category column is empty throughout', async () => {
    const folder = await exportOf({ Diary: { junctions: [{ pkg__Is_Private__c: 1 }] } });
    assert.match(
      (await importFrom(folder)).error.message,
      /pkg__Category__c: No row has a category/,
    );
    await importFrom(folder, '--category-column', 'none');
    assert.deepEqual([await titles(owner), await titles(staff)], [['Diary'], []]);
  });

  it('stops the import at a second junction, whatever its name or state', async () => {
    const rows = csv([{ FILE__C: idOf('069', 1), CATEGORY__C: '人事記録' }]);
    const folder = await exportOf({ Review: {} });
    for (const content of [
      rows,
      `${rows}"cut`,
      ...['shift_jis', 'utf-16'].map((encoding) => iconv.encode(rows, encoding)),
    ]) {
      await writeFiles(folder, { 'extract.csv': content });
      assert.match((await importFrom(folder)).error.message, /extract.csv, column CATEGORY__C/);
    }
    assert.deepEqual(await titles(auditor), []);
    assert.equal((await importFrom(folder, '--ignore-csv', 'extract.csv')).created, 1);
  });

  it('keeps a category that is a field of ContentVersion', async () => {
    const folder = await exportOf({
      Review: { cells: { Category__c: 'HR Documents' } },
      Diary: { cells: { Category__c: '', SharingPrivacy: 'P' } },
    });
    assert.match((await run(folder)).err, /ContentVersion.csv, column Category__c/);
    await run(folder, '--categories', join(folder, 'ContentVersion.csv'));
    assert.deepEqual(
      [await titles(hr), await titles(owner), await titles(staff)],
      [['Review'], ['Diary'], []],
    );
  });

  it('takes no other table for a junction', async () => {
    const others = {
      'Product__c.csv': csv([{ Id: idOf('a01', 1), Category__c: 'Tools' }]),
      'History.csv': csv([{ ParentId: idOf('069', 1), Field: 'Category__c' }]),
      'Empty__c.csv': '',
    };
    assert.equal((await importFrom(await exportOf({ Open: {} }, others))).created, 1);
  });
});

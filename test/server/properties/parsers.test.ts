import fc from 'fast-check';
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { targetOf } from '../../../server/files/resumable/protocol.js';
import { readPlainText } from '../../../server/files/search/plain-text.js';
import { readJsonRecords } from '../../../server/metadata-files/json-format.js';
import { Metadata } from '../../../server/metadata/snapshot.js';
import { ApiError } from '../../../server/platform/errors.js';
import { parseDate, parseDateTime } from '../../../server/readers/dates.js';
import { parseNumber } from '../../../server/readers/numbers.js';
import { parseFilter } from '../../../server/records/filters.js';
import { readProject } from '../../../server/salesforce/project/read-project.js';
import { folderWith, writeFiles } from '../../support/cli.js';
import { assertProperty } from '../../support/properties.js';
import { permissionSetXml, roleXml, ruleXml, xml } from '../../support/salesforce-xml.js';
import { assertError, ok, record, startTestServer } from '../../support/server.js';
import { oddJson, oddText, replacePart, soupOf } from './odd-values.js';

const CONTENT = '0123456789';

let server, fileId;
before(async () => {
  server = await startTestServer();
  await server.admin.deploy([
    record('Object', 'Note', { fields: [{ name: 'Size', type: 'number' }] }),
    record('App', 'Notes', { objects: ['Note'], roles: [{ name: 'Reader' }] }),
  ]);
  for (const id of ['a', 'b']) {
    fileId = (await server.admin.upload('host', `${id}.txt`, {}, CONTENT)).id;
    ok(await server.admin.put(`/records/${id}`, { object: 'Note', fields: { Size: 1 } }));
  }
});
after(() => server.close());

function assertParsedOrRefused(parse: () => unknown) {
  try {
    parse();
  } catch (error) {
    assert.ok(error instanceof ApiError && error.status === 400, error);
  }
}

it('answers any Range with the bytes that it says it sends', async () => {
  const ranges = soupOf([...'0149--,, =', '10', '9'.repeat(30), '1e1', '0x1'], 5);
  const property = fc.asyncProperty(ranges, async (ranges) => {
    const answer = await server.admin.get(`/files/${fileId}/content`, { Range: `bytes=${ranges}` });
    if (answer.status === 416) return assertError(answer, 416, 'range_not_satisfiable');
    if (answer.status === 200) return assert.equal(answer.body, CONTENT);
    const [, first, last] = /^bytes (\d)-(\d)\/10$/.exec(answer.headers.get('Content-Range'));
    assert.equal(ok(answer, 206), CONTENT.slice(Number(first), Number(last) + 1));
  });
  await assertProperty(property, 10);
});

for (const list of [
  '/records/host/files?mode=Isolated&sort=date-newest',
  '/records/host/files?mode=Isolated&sort=size-largest',
  '/records/host/files?mode=Isolated&sort=name-az',
  '/objects/Note/records?sort=Size',
  '/objects/Note/records?',
  '/users?',
  '/audit?',
]) {
  it(`gives a page or invalid_cursor for any altered cursor of ${list}`, async () => {
    const claims = { permissionSets: ['Administrator'], appRoles: { Notes: 'Reader' } };
    const get = (query: string) => server.as('reader', claims).get(`${list}&limit=1${query}`);
    const position = JSON.parse(Buffer.from(ok(await get('')).nextCursor, 'base64url').toString());
    const property = fc.asyncProperty(fc.nat(11), oddJson, async (nth, value) => {
      const cursor = Buffer.from(JSON.stringify(replacePart(position, nth, value)));
      const answer = await get(`&cursor=${cursor.toString('base64url')}`);
      if (answer.status !== 200) assertError(answer, 400, 'invalid_cursor');
    });
    await assertProperty(property, 2);
  });
}

it('reads or refuses any Upload-Metadata', () => {
  const key = fc.constantFrom('name', 'filename', 'recordId', 'fileId', 'private', '__proto__');
  const encoded = oddText.map((text) => Buffer.from(text).toString('base64'));
  const pair = fc.tuple(key, fc.oneof(encoded, soupOf([...'Y=/ ,']))).map((two) => two.join(' '));
  const property = fc.property(fc.array(pair, { maxLength: 4 }), (pairs) =>
    assertParsedOrRefused(() => targetOf({ req: { header: () => pairs.join() } } as never)),
  );
  assertProperty(property, 20);
});

it('reads or refuses any filter', () => {
  const sound = { and: [{ field: 'Size', op: 'in', value: [1] }, { or: [] }] };
  const json = fc.oneof(
    soupOf(['{"and":[', '{"or":[', ']}', '{"field":"a","op":"eq"}', ...'{}[],"\\']),
    fc.tuple(fc.nat(99), oddJson).map((change) => JSON.stringify(replacePart(sound, ...change))),
  );
  const property = fc.property(json, (json) => assertParsedOrRefused(() => parseFilter(json)));
  assertProperty(property, 20);
});

it('reads any cell as a real day, a real moment, a finite number, or nothing', () => {
  const cell = fc.oneof(
    soupOf([...'019-/., e', '12', '31', '2024', '0001', 'e999', 'May', '年', '٣'], 6),
    fc
      .tuple(
        fc.constantFrom('0100-01-01', '2024-02-29', '31/12/9999'),
        fc.constantFrom(' 0:00', 'T23:59:59.9999', ' 12:30 am', ' 24:00'),
        fc.constantFrom('', 'Z', '-19:59', '+19'),
      )
      .map((parts) => parts.join('')),
  );
  const property = fc.property(cell, (text) => {
    assert.match(parseDate(text, 'dmy') ?? '2000-01-01', /^\d{4}-\d\d-\d\d$/);
    assert.match(parseDateTime(text, 'dmy') ?? '2000-01-01T', /^\d{4}-\d\d-\d\dT/);
    assert.ok(Number.isFinite(parseNumber(text, 'point') ?? 0));
  });
  assertProperty(property, 50);
});

it('finds text, or none, in any bytes', async () => {
  const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const property = fc.asyncProperty(mark, fc.uint8Array({ size: 'medium' }), async (mark, rest) => {
    assert.equal(typeof (await readPlainText(Buffer.from([...mark, ...rest]))), 'string');
  });
  await assertProperty(property, 10);
});

const cell = fc.oneof(oddText, fc.constantFrom('true', 'CEO; CFO', 'Manage_Categories', '<b/>'));
const label = (name: string, text: string) =>
  `<fullName>${name}</fullName><language>${text}</language><value>${text}</value>`;
const COMPONENTS: Record<string, (a: string, b: string) => string> = {
  'roles/A.role-meta.xml': roleXml,
  'customMetadata/Visibility_Rule.A.md-meta.xml': (a, b) =>
    ruleXml(a, { Category__c: a, Permitted_Roles__c: b, Is_Active__c: b, [a]: b }),
  'permissionsets/A.permissionset-meta.xml': (a, b) => permissionSetXml(a, { [a]: b as never }),
  'labels/A.labels-meta.xml': (a, b) => xml('CustomLabels', `<labels>${label(a, b)}</labels>`),
  'translations/de.translation-meta.xml': (a, b) =>
    xml('Translations', `<customLabels><label>${b}</label><name>${a}</name></customLabels>`),
};

it('gives records or problems for any values in a Salesforce project', async () => {
  const folder = await folderWith(server);
  const property = fc.asyncProperty(cell, cell, async (a, b) => {
    const files = Object.entries(COMPONENTS).map(([path, content]) => [path, content(a, b)]);
    await writeFiles(folder, Object.fromEntries(files));
    const { records, problems } = await readProject(folder, new Metadata(1, [], []), {});
    assert.ok(records.length + problems.length > 0);
  });
  await assertProperty(property, 3);
});

it('gives a record or problems for any JSON metadata file', async () => {
  const folder = await folderWith(server);
  const sound = record('Role', 'A', { parent: 'B' });
  const property = fc.asyncProperty(fc.nat(99), oddJson, async (nth, value) => {
    await writeFiles(folder, { 'Role/A.json': JSON.stringify(replacePart(sound, nth, value)) });
    const { records, problems } = await readJsonRecords(folder, [`${folder}/Role/A.json`], {});
    assert.equal(records.length, problems.length > 0 ? 0 : 1);
  });
  await assertProperty(property, 3);
});

import iconv from 'iconv-lite';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { after, before, describe, it } from 'node:test';
import { write } from '../../../server/platform/database/database.js';
import { folderWith, runCommand } from '../../support/cli.js';
import { create, list, names, restrict, startClinic, type Clinic } from '../../support/clinic.js';
import { assertError, ok } from '../../support/server.js';

const CLEAN = `Id,Name,Weight,Born,Insured,Country
a,Zoë Café,1234.5,1990-01-31,true,FR
b,Second,7,2001-02-03,false,
`;
const EXPECTED = [
  { Name: 'Zoë Café', Weight: 1234.5, Born: '1990-01-31', Insured: true, Country: 'FR' },
  { Name: 'Second', Weight: 7, Born: '2001-02-03', Insured: false, Country: null },
];

let clinic: Clinic;
before(async () => (clinic = await startClinic({ listening: true })));
after(() => clinic.close());

async function importCsv(
  content: string | Uint8Array,
  query = '',
  object = 'Patient',
  by = clinic.admin,
) {
  let job = ok(await by.post(`/objects/${object}/imports?${query}`, content), 202);
  while (!job.done) job = ok(await sleep(2).then(() => by.get(`/record-imports/${job.id}`)));
  return job;
}
/** Only an importer who sees a record is told that it is unchanged. */
const importSeeing = (csv: string) => importCsv(csv, '', 'Patient', clinic.director);
const fieldsOf = async (id: string) => ok(await clinic.director.get(`/records/${id}`)).fields;
const total = async () => (await list(clinic.director, 'Patient', { limit: 1 })).total;
const dated = (csv: string, first: string, second: string) =>
  csv.replace('1990-01-31', first).replace('2001-02-03', second);

describe('the forms in which people save a file', () => {
  const text = (csv: string) => csv;
  const forms: Record<string, (csv: string) => string | Uint8Array> = {
    clean: text,
    'a byte-order mark': (csv) => `\uFEFF${csv}`,
    'UTF-16': (csv) => iconv.encode(csv, 'utf-16le', { addBOM: true }),
    'big-endian UTF-16': (csv) => iconv.encode(csv, 'utf-16be', { addBOM: true }),
    'Windows-1252': (csv) => iconv.encode(csv, 'windows-1252'),
    'Windows line ends': (csv) => csv.replaceAll('\n', '\r\n'),
    'decomposed accents': (csv) => csv.normalize('NFD'),
    semicolons: (csv) => csv.replaceAll(',', ';'),
    tabs: (csv) => csv.replaceAll(',', '\t'),
    'decimal commas': (csv) => csv.replaceAll(',', ';').replace('1234.5', '1.234,5'),
    'grouped digits': (csv) => csv.replace('1234.5', '"1,234.50"'),
    'the day first': (csv) => dated(csv, '31/01/1990', '03/02/2001'),
    'the month first': (csv) => dated(csv, '1/31/1990', '2/3/2001'),
    'named months': (csv) => dated(csv, '31 Jan 1990', '"February 3, 2001"'),
    'other words for true': (csv) => csv.replace('true', 'Yes').replace('false', '0'),
    'a choice in lower case': (csv) => csv.replace('FR', 'fr'),
    'empty rows': (csv) => csv.replaceAll('\n', '\n\n,,,,,\n'),
    'a title above the header': (csv) => `Patients by country\n\n${csv}`,
    'headings in any case': (csv) => csv.replace(/.*/, (header) => header.toUpperCase()),
    'labels for headings': (csv) => csv.replace('Born', 'Date of Birth'),
  };
  for (const [index, [form, save]] of Object.entries(forms).entries()) {
    it(`reads ${form}`, async () => {
      const job = await importCsv(save(CLEAN.replace(/^[ab](?=,)/gm, `$&${index}`)));
      assert.deepEqual([job.problems, job.created, job.total], [[], 2, 2]);
      assert.deepEqual([await fieldsOf(`a${index}`), await fieldsOf(`b${index}`)], EXPECTED);
    });
  }
});

describe('a file with a problem', () => {
  const sound = Array.from({ length: 600 }, (_, i) => `sound-${i},Sound\n`).join('');
  const cases: [string, number | null, string | null, RegExp][] = [
    ['Name,Born\nx,01/02/2024', 2, 'Born', /could be 2024-02-01 or 2024-01-02/],
    ['Name;Weight\nx;1,234', 2, 'Weight', /could be 1234 or 1.234/],
    ['Name,Weight\nx,1\ny,heavy', 3, 'Weight', /"heavy" is not a number/],
    ['Name,Country\nx,ES', 2, 'Country', /no choice "ES"/],
    ['Name,Country\n,FR', 2, 'Name', /required/],
    ['Id,Country\nnew,FR', 2, null, /needs Name/],
    ['Name,Wieght\nx,1', 1, 'Wieght', /no such field/],
    ['Name,Weight\n"x,1', 2, 'Name', /never closes/],
    ['Name,Weight\n', null, null, /No row/],
    ['', null, null, /empty/],
    [`Id,Name\n${sound}sound-3,Again`, 602, 'Id', /also in row 5/],
    [`Id,Name\n${sound}visit,Taken`, 602, 'Id', /another object/],
    [`Id,Name\n${sound}with-files,Host`, 602, 'Id', /has files/],
  ];
  before(async () => {
    ok(await clinic.admin.put('/records/visit', { object: 'Visit', fields: {} }));
    await clinic.admin.upload('with-files', 'note.txt');
  });
  for (const [csv, row, column, cause] of cases) {
    it(`names the place of ${cause}, and imports nothing`, async () => {
      const held = await total();
      const { status, problems } = await importCsv(csv);
      assert.deepEqual([status, problems.length], ['Failed', 1]);
      assert.deepEqual([problems[0].row, problems[0].column], [row, column]);
      assert.match(problems[0].problem, cause);
      assert.equal(await total(), held);
    });
  }

  it('stops after 100 problems, and leaves nothing behind', async () => {
    const { problems } = await importCsv(
      `Name,Weight\n${'x,1\n'.repeat(600)}${'x,y\n'.repeat(500)}`,
    );
    assert.equal(problems.length, 100);
    const { jobs, db, blobs } = clinic.services;
    await jobs.drain();
    assert.deepEqual(await db.selectFrom('record_import_rows').select('id').execute(), []);
    for await (const { key } of blobs.list('imports')) assert.fail(key);
  });
});

describe('an import', () => {
  it('changes only its columns, keeps restrictions, and writes history', async () => {
    await importCsv(CLEAN);
    await restrict(clinic.doctor, 'a', 'VIP');
    const job = await importSeeing('Id,Weight,Country\na,80,\nb,7,');
    assert.deepEqual([job.created, job.updated, job.unchanged], [0, 1, 1]);
    assert.deepEqual(await fieldsOf('a'), { ...EXPECTED[0], Weight: 80, Country: null });
    assertError(await clinic.nurse.get('/records/a'), 404);
    const [entry] = ok(await clinic.doctor.get('/records/a/history')).entries;
    assert.deepEqual([entry.userId, entry.field, entry.oldValue], ['director', 'Country', 'FR']);
    const [logged] = ok(await clinic.admin.get('/audit?action=record.imported')).entries;
    assert.deepEqual([logged.details.import, logged.details.updated], [job.id, 1]);
    assertError(await clinic.admin.get(`/record-imports/${job.id}`), 404);
    assertError(await clinic.doctor.post('/objects/Patient/imports', CLEAN), 403);
    assertError(await clinic.doctor.post('/objects/Patient/imports/preview', CLEAN), 403);
  });

  it('lets reads through while it saves, however many writes wait', async () => {
    const { db } = clinic.services;
    let release = () => {};
    const saving = new Promise<void>((resolve) => (release = resolve));
    const writes = Array.from({ length: 30 }, () => write(db, () => saving));
    ok(await clinic.doctor.get('/records/a'));
    release();
    await Promise.all(writes);
  });

  it('previews the start of a file that is cut anywhere', async () => {
    const csv = 'name;Note\r\nZoë;x\r\n"Two\r\nlinés";y\r\n';
    for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
      const bytes = iconv.encode(csv, encoding, { addBOM: true });
      const cut = bytes.subarray(0, bytes.lastIndexOf(iconv.encode('s', encoding)) - 1);
      const preview = ok(
        await clinic.admin.post('/objects/Patient/imports/preview?partial=1', cut),
      );
      assert.deepEqual(
        [preview.encoding, preview.separator, preview.problems],
        [encoding, ';', []],
      );
      assert.deepEqual(preview.columns[1], { header: 'Note', field: null });
    }
    const { rows } = ok(await clinic.admin.post('/objects/Patient/imports/preview', CLEAN));
    assert.deepEqual(rows[1], ['b', ...Object.values(EXPECTED[1])]);
  });

  it('reads back an export, in which no cell is a formula', async () => {
    const id = await create(clinic.doctor, 'Patient', { Name: '=SUM(A1) export', Weight: -1.125 });
    const hidden = await create(clinic.doctor, 'Patient', { Name: 'Hidden export' });
    await restrict(clinic.doctor, hidden, 'VIP');
    const csv = ok(await clinic.nurse.get('/objects/Patient/records.csv?q=export&sort=Name'));
    assert.equal(csv.split('\r\n').slice(1).join('|'), `${id},'=SUM(A1) export,-1.125,,,|`);
    assert.equal((await importSeeing(csv)).unchanged, 1);
  });

  it('gives an object too large to scan in passing the same lists', async () => {
    const rows = Array.from({ length: 5001 }, (_, i) => `v${i},Visit ${i},${i < 3 ? 'a' : ''}`);
    await importCsv(`Id,Subject,Patient\n${rows.join('\n')}`, '', 'Visit');
    const query = { sort: '-Subject', filter: { field: 'Patient', op: 'isSet' } };
    assert.deepEqual(await names(clinic.doctor, 'Visit', query), ['Visit 2', 'Visit 1', 'Visit 0']);
    assert.deepEqual(await names(clinic.nurse, 'Visit', query), []);
    assert.equal((await list(clinic.nurse, 'Visit', { q: 'visit ' })).total, 5002);
  });
});

describe('fileward import records', () => {
  it('reports problems by place, takes the options that settle them, and can rehearse', async () => {
    const csv = 'Id,Name,Born,Note\ncli,From a file,01/02/2024,x\n';
    const file = join(await folderWith(clinic, { 'in.csv': csv }), 'in.csv');
    const run = (...options: string[]) =>
      runCommand(clinic, ['import', 'records', file, '--object', 'Patient', ...options]);
    const refused = await run('--skip-unknown-columns');
    assert.equal(refused.code, 1);
    assert.match(refused.out, /in\.csv, row 2, column Born: .*--date-order dmy/);
    const settled = ['--skip-unknown-columns', '--date-order', 'dmy'];
    assert.match((await run(...settled, '--dry-run')).out, /1 created.*dry run/);
    assertError(await clinic.director.get('/records/cli'), 404);
    assert.match(
      (await run(...settled)).out,
      /Skipped the column Note\.\nPatient records: 1 created/,
    );
    assert.equal((await fieldsOf('cli')).Born, '2024-02-01');
    const missing = await runCommand(clinic, [
      'import',
      'records',
      `${file}x`,
      '--object',
      'Patient',
    ]);
    assert.match(missing.err, /no such file/);
  });
});

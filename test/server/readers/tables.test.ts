import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import iconv from 'iconv-lite';
import { fileSource } from '../../../server/readers/source.js';
import { endless, readColumn, readCsv, readRows, refuses } from './read.js';

describe('tables', () => {
  const clean =
    'Name,Amount,Due,Paid\n"Müller, Söhne €",1234.5,2024-01-31,true\nCafé,-2,2024-02-01,false\n';
  const expected = [
    { Name: 'Müller, Söhne €', Amount: 1234.5, Due: '2024-01-31', Paid: true, At: null },
    { Name: 'Café', Amount: -2, Due: '2024-02-01', Paid: false, At: null },
  ];
  const separatedBy = (separator) => clean.replace(/,(?! )/g, separator);
  const forms = {
    'UTF-8': clean,
    'a byte-order mark': `\ufeff${clean}`,
    'UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
    'big-endian UTF-16': iconv.encode(clean, 'utf-16be', { addBOM: true }),
    'UTF-16 with no mark': iconv.encode(clean, 'utf-16le'),
    'big-endian UTF-16 with no mark': iconv.encode(clean, 'utf-16be'),
    'Windows-1252': iconv.encode(clean, 'windows-1252'),
    'decomposed accents': clean.normalize('NFD'),
    semicolons: separatedBy(';'),
    tabs: separatedBy('\t'),
    'spaces around separators': clean.replace(/,(?! )/g, ', ').replace('Café', ' Café '),
    'a sep= line': `sep=~\r\n${separatedBy('~')}`,
    'Windows line ends': clean.replaceAll('\n', '\r\n'),
    'old Mac line ends': clean.replaceAll('\n', '\r'),
    'mixed line ends': clean.replace('\n', '\r\n').trimEnd(),
    'a title': `Invoices; by name\nExported by,Accounts\n\n${clean}`,
    'empty rows': clean.replaceAll('\n', '\n\n,,,\n  \n'),
    'an empty last column': clean.replaceAll('\n', ',\n'),
    'headings in another case': clean.replace('Name,Amount', ' NAME ,a_mount'),
    'a Markdown fence': `\`\`\`csv\n${clean}\`\`\`\n`,
    'German spelling':
      'Name;Amount;Due;Paid\nMüller, Söhne €;1.234,5;31.01.2024;WAHR\nCafé;-2;1.2.2024;FALSCH',
  };
  for (const [form, content] of Object.entries(forms)) {
    it(`reads ${form}`, async () => assert.deepEqual(await readCsv(content), expected));
  }

  it('reads a character that straddles two chunks', async () => {
    const bytes = Buffer.from(clean.replaceAll('\n', '\r\n'));
    const source = {
      name: 'in.csv',
      async *open() {
        for (const byte of bytes) yield Buffer.of(byte);
      },
    };
    assert.deepEqual(await readCsv(source), expected);
  });

  it('keeps empty cells between tabs', async () => {
    const [row] = await readCsv('Name\tAmount\tPaid\n\t\tyes');
    assert.deepEqual([row.Name, row.Amount, row.Paid], [null, null, true]);
  });

  it('numbers rows as a spreadsheet does', async () => {
    const rows = await readRows('sep=,\nTitle\n\nName,Paid\n"two\nlines",1\n\n5" disk,0');
    assert.deepEqual(
      rows.map(({ number, values }) => [number, values.Name]),
      [
        [4, 'two\nlines'],
        [6, '5" disk'],
      ],
    );
  });

  it('asks for the encoding of another script, and takes it', async () => {
    const bytes = iconv.encode('Name\nОтдел кадров', 'windows-1251');
    await refuses(readCsv(bytes), /line 2: .*--encoding/);
    assert.equal((await readCsv(bytes, { encoding: 'windows-1251' }))[0].Name, 'Отдел кадров');
  });

  for (const [encoding, text] of [
    ['shift_jis', '樋表ギスカゲ'],
    ['gbk', 'Büro Büro'],
    ['gbk', '人事部 é é é'],
  ]) {
    it(`does not take ${text} in ${encoding} for Windows-1252`, () =>
      refuses(readCsv(iconv.encode(`Name\n${text}`, encoding)), /--encoding/));
  }

  it('takes runs of accents and quotes for Windows-1252', async () => {
    const text = '«Été» créée, “Größe” ½ ações';
    assert.equal(
      (await readCsv(iconv.encode(`Name;Paid\n${text};1`, 'windows-1252')))[0].Name,
      text,
    );
  });

  for (const [fault, content, message, options] of [
    ['an empty file', ' \n', /in.csv: The file is empty/],
    ['a missing file', fileSource('absent.csv'), /absent.csv: There is no such file/],
    ['a workbook', 'PK\x03\x04…', /Save it as CSV/],
    ['a stray byte', Buffer.concat([Buffer.from('Name\né\n'), Buffer.of(0xe9)]), /line 3: .*UTF-8/],
    ['an unknown encoding', 'Name', /"klingon" is unknown/, { encoding: 'klingon' }],
    ['unknown headings', 'a,b\n1,2', /No row has headings such as Name.*"a,b"/],
    ['a repeated heading', 'name,NAME', /row 1, column NAME: Two columns/],
    ['an open quote', 'Name,Paid\na,1\n\nb,"0\nc,1', /row 4, column Paid: A quote opens/],
    ['an open quote after sep=', 'sep=,\nName\n"a', /row 2, column Name: A quote opens/],
    ['a surplus cell', 'Name,Paid\na,b,1', /row 2: "1" is under no heading/],
    ['a short row in an export', 'Name,Paid\na', /row 2: .*1 of 2 cells/, { wholeRows: true }],
    ['a total', 'Name,Amount\na,1\nTotal,1', /row 3: .*total/],
    ['too many columns', `Name${',x'.repeat(2000)}`, /limit of 2000/],
    ['an endless row', endless('Name\n"', 'x'), /row 2.*limit of 4 MB/, { encoding: 'latin1' }],
    [
      'an endless row of empty cells',
      endless('Name\n', ','),
      /limit of 4 MB/,
      { encoding: 'latin1' },
    ],
  ]) {
    it(`refuses ${fault}`, () => refuses(readCsv(content, options), message));
  }
});

describe('cells', () => {
  for (const [column, cells, values, options] of [
    ['Amount', ['1,234.5', '1,234', '1,00,000', '.5', '+1e3'], [1234.5, 1234, 100000, 0.5, 1000]],
    ['Amount', ['1.234', '12,5', '1\u00a0234,5', "1'000"], [1234, 12.5, 1234.5, 1000]],
    ['Amount', ['−3', '(4)', '5-', '１２', '0,125'], [-3, -4, -5, 12, 0.125]],
    ['Amount', ['1,234'], [1.234], { decimal: 'comma' }],
    ['Due', ['01/02/2024', '31/01/2024'], ['2024-02-01', '2024-01-31']],
    ['Due', ['01/02/2024', '1/31/2024'], ['2024-01-02', '2024-01-31']],
    ['Due', ['01/02/2024'], ['2024-01-02'], { dateOrder: 'mdy' }],
    ['Paid', ['TRUE', 'No', '1.0E+00', '0.0'], [true, false, true, false]],
    [
      'At',
      ['2018-10-13 17:16:45', '2018-10-13T19:16:45.000+0200', '10/13/2018 5:16:45 PM'],
      Array(3).fill('2018-10-13T17:16:45.000Z'),
    ],
    [
      'Due',
      ['2024/3/1', '20240301', '1 Mar 2024', 'March 1st, 2024', '1. März 2024', '2024年3月1日'],
      Array(6).fill('2024-03-01'),
    ],
  ]) {
    it(`reads ${cells.join(' | ')}`, async () => {
      assert.deepEqual(await readColumn(column, cells, options), values);
    });
  }

  it('reads 1.234 as a decimal in a comma-separated file, unless the column says otherwise', async () => {
    assert.equal((await readCsv('Name,Amount\na,1.234'))[0].Amount, 1.234);
    assert.equal((await readCsv('Name,Amount\na,1.234\nb,"0,5"'))[0].Amount, 1234);
  });

  for (const [column, cells, message] of [
    [
      'Amount',
      ['7', '1.234'],
      /row 3, column Amount: "1.234" could be 1.234 or 1234.*--decimal comma/,
    ],
    ['Amount', ['1.5', '1,5'], /row 3.*the way that row 2 shows/],
    ['Amount', ['12 kg'], /is not a number/],
    ['Amount', ['12345678901234567890'], /more digits/],
    ['Due', ['01/02/2024'], /could be 2024-02-01 or 2024-01-02.*--date-order dmy/],
    ['Due', ['31/01/2024', '01/31/2024'], /row 3.*row 2/],
    ['Due', ['2023-02-29'], /is not a date/],
    ['Due', ['45322'], /serial number/],
    ['Due', ['31/01/24'], /four-digit years/],
    ['Paid', ['maybe'], /neither true nor false/],
  ]) {
    it(`refuses ${cells.join(' | ')}`, () => refuses(readColumn(column, cells), message));
  }

  it('can report every fault and go on', async () => {
    const rows = [];
    const onProblem = (problem) => rows.push(problem.place.row);
    assert.deepEqual(await readColumn('Amount', ['x', '2', 'y'], { onProblem }), [2]);
    assert.deepEqual(rows, [2, 4]);
  });
});

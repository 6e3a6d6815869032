import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { ReadError } from '../../../server/readers/read-error.js';
import { assertProperty } from '../../support/properties.js';
import { json, readCsv, xml } from './read.js';

describe('generated input', () => {
  const madeOf = (...pieces) =>
    fc.oneof(fc.uint8Array(), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30 }));
  const readers = {
    tables: [
      (content) =>
        readCsv(Buffer.concat([Buffer.from('Name,Amount,Due,At\n'), Buffer.from(content)])),
      madeOf(...',;"\t\r\n\0 .-/:eé19', '2024-01-31', '1,234', ' 25:61', '9999'),
    ],
    headers: [readCsv, madeOf(...',;"\t\r\n\0 é', 'sep=', 'Name', 'Paid')],
    XML: [
      xml,
      madeOf(
        ...'<>/&;"= ',
        '<a>',
        '</a>',
        '<a',
        '<![CDATA[',
        ']]>',
        '<!--',
        '-->',
        '<?',
        '?>',
        '&#x',
        '110000',
        '<__proto__/>',
      ),
    ],
    JSON: [json, madeOf(...'{}[]",:\\\n1-e', '"a"', 'true')],
  };
  for (const [name, [read, input]] of Object.entries(readers)) {
    it(`gives a result or a ReadError for any ${name}`, () =>
      assertProperty(
        fc.asyncProperty(input, async (content) => {
          await read(content).catch((error) => assert.ok(error instanceof ReadError, error));
        }),
        15,
      ));
  }

  it('reads back any text that a CSV writer wrote', () => {
    const name = fc.string({ unit: fc.constantFrom(...'a,;"\t\n|é人') }).map((text) => `<${text}>`);
    return assertProperty(
      fc.asyncProperty(
        fc.array(name),
        fc.constantFrom(...',;\t|'),
        fc.constantFrom('utf-8', 'utf-16'),
        async (names, delimiter, encoding) => {
          const text = stringify([['Name', 'Amount'], ...names.map((name) => [name, 1])], {
            delimiter,
          });
          assert.deepEqual(
            (await readCsv(iconv.encode(text, encoding))).map((row) => row.Name),
            names,
          );
        },
      ),
      5,
    );
  });
});

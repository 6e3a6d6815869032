import assert from 'node:assert/strict';
import { readJson } from '../../../server/readers/json.js';
import { bytesSource } from '../../../server/readers/source.js';
import { openTable } from '../../../server/readers/table.js';
import { readValues } from '../../../server/readers/values.js';
import { readXml } from '../../../server/readers/xml.js';

const TYPES = {
  Name: 'text',
  Amount: 'number',
  Due: 'date',
  Paid: 'boolean',
  At: 'datetime',
};

export async function readRows(content, options = {}) {
  const source = content.open ? content : bytesSource('in.csv', content);
  const table = await openTable(source, { headings: Object.keys(TYPES), ...options });
  const fields = Object.entries(TYPES).map(([name, type]) => [
    name,
    { column: table.column(name), type },
  ]);
  const rows = [];
  for await (const row of readValues(table, Object.fromEntries(fields), options)) rows.push(row);
  return rows;
}

export const readCsv = async (content, options) =>
  (await readRows(content, options)).map((row) => row.values);
export const readColumn = async (name, cells, options) =>
  (await readCsv([`${name};Other`, ...cells].join('\n'), options)).map((values) => values[name]);
export const xml = (content) => readXml(bytesSource('in.xml', content));
export const json = (content) => readJson(bytesSource('in.json', content));
export const refuses = (promise, message) =>
  assert.rejects(promise, { name: 'ReadError', message });

/** A file that never ends: a reader that waits for its end fails the test by hanging. */
export const endless = (start, repeated) => ({
  name: 'endless',
  async *open() {
    yield Buffer.from(start);
    for (;;) yield Buffer.from(repeated.repeat(10_000));
  },
});

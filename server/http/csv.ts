import { stringify } from 'csv-stringify/sync';
import type { Context } from 'hono';
import { Readable } from 'node:stream';
import { disposition, sendStream } from './stream.js';

export type CsvRow = readonly (string | number | boolean | null | undefined)[];
export type CsvBatches = AsyncIterable<CsvRow[]> | Iterable<CsvRow[]>;

const BYTE_ORDER_MARK = '\uFEFF';

/** A leading apostrophe keeps a spreadsheet from running text as a formula. Numbers stay numbers. */
function asText(cell: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
}

async function* csvText(header: CsvRow, batches: CsvBatches): AsyncGenerator<string> {
  const lines = (rows: CsvRow[]): string =>
    stringify(rows, {
      record_delimiter: 'windows',
      // Some spreadsheets split on these too, which would start a new cell.
      quoted_match: /[;\t\r\n]/,
      cast: { string: asText, boolean: String },
    });
  yield BYTE_ORDER_MARK + lines([header]);
  for await (const rows of batches) yield lines(rows);
}

/** Streams rows as a CSV download that Excel opens as UTF-8. */
export function sendCsv(
  context: Context,
  name: string,
  header: CsvRow,
  batches: CsvBatches,
): Promise<Response> {
  return sendStream(context, () => Readable.from(csvText(header, batches), { objectMode: false }), {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': disposition(name),
    },
  });
}

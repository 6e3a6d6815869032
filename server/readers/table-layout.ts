import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { normalize } from '../platform/text.js';
import { MEGABYTE } from '../platform/units.js';
import { quote, ReadError } from './read-error.js';
import { tidy } from './text.js';

export const TABLE_LIMITS = { rowBytes: 4 * MEGABYTE, columns: 2000, rowsAboveHeader: 50 };

export interface Layout {
  separator: string;
  /** How many characters come before the header. */
  headerOffset: number;
  headerRow: number;
  headings: string[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[^\S\r\n]*(\r\n?|\n)/i;

export function parserOptions(separator: string): Options {
  return {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    // Empty cells add nothing to a row's size, so their number needs a bound of its own.
    ignore_last_delimiters: TABLE_LIMITS.columns + 1,
    max_record_size: TABLE_LIMITS.rowBytes,
  };
}

/** Headings are equal whatever their case, spacing and punctuation. */
export function headingKey(heading: string): string {
  const folded = normalize(heading, 'NFKC').toLowerCase();
  return folded.replace(/[^\p{L}\p{M}\p{N}]/gu, '') || folded.trim();
}

/** Finds the separator and the row under which the most `expected` headings appear. */
export function findLayout(file: string, start: string, expected: readonly string[]): Layout {
  if (start.trim() === '') throw new ReadError({ file }, 'The file is empty.');
  const keys = new Set(expected.map(headingKey));
  // A spreadsheet hides a `sep=` line, so it has no row number.
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(start) ?? [];
  const sample = Buffer.from(start.slice(separatorLine.length));

  let best: Layout | undefined;
  let bestScore = 0;
  for (const separator of declared ? [declared] : SEPARATORS) {
    const rowStarts = [0];
    const rows = parse(sample, {
      ...parserOptions(separator),
      to: TABLE_LIMITS.rowsAboveHeader + 1,
      // The sample may end inside a quoted cell; reading the rows reports real faults.
      skip_records_with_error: true,
      on_record(cells, { bytes }) {
        rowStarts.push(bytes);
        return cells;
      },
    });
    for (const [index, cells] of rows.entries()) {
      const score = new Set(cells.map(headingKey).filter((key) => keys.has(key))).size;
      if (score <= bestScore) continue;
      bestScore = score;
      const headerOffset =
        separatorLine.length + sample.toString('utf8', 0, rowStarts[index]).length;
      best = { separator, headerOffset, headerRow: index + 1, headings: cells.map(tidy) };
    }
  }

  if (!best) {
    const firstLine = quote(
      start
        .trim()
        .split(/[\r\n]/, 1)
        .join(),
    );
    const examples = expected.slice(0, 8).join(', ');
    throw new ReadError(
      { file },
      `No row has headings such as ${examples}. The file begins ${firstLine}.`,
    );
  }
  if (best.headings.length > TABLE_LIMITS.columns) {
    throw new ReadError(
      { file, row: best.headerRow },
      `There are more columns than the limit of ${TABLE_LIMITS.columns}.`,
    );
  }
  return best;
}

import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { MEGABYTE } from '../platform/units.js';
import { detectEncoding } from './encoding.js';
import { quote, ReadError } from './read-error.js';
import type { Source } from './source.js';
import {
  findLayout,
  headingKey,
  parserOptions,
  TABLE_LIMITS,
  type Layout,
} from './table-layout.js';
import { decode, tidy, type TextOptions } from './text.js';

export interface TableOptions extends TextOptions {
  /** Headings that the file may have. The row that holds the most of them is the header. */
  headings: readonly string[];
  /** Refuse a row with fewer cells than headings: in a program's export, it was cut short. */
  wholeRows?: boolean;
}

export interface Column {
  index: number;
  /** As the file spells it. */
  heading: string;
}

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}

export const UNCLOSED_QUOTE = 'A quote opens here and never closes.';

const SAMPLE_LENGTH = 64 * 1024;
const TOTAL_LABEL = /^((grand )?totals?|sum|summe|gesamt|合計):?$/i;

/** Opens a CSV file in any usual encoding and dialect, and finds its header. */
export async function openTable(source: Source, options: TableOptions): Promise<Table> {
  const encoding = await detectEncoding(source, options.encoding);
  let start = '';
  for await (const piece of decode(source, encoding)) {
    start += piece;
    if (start.length >= SAMPLE_LENGTH) break;
  }
  const layout = findLayout(source.name, start, options.headings);
  return new Table(source, encoding, layout, options.wholeRows ?? false);
}

/** The trimmed text of a cell; empty where the file lacks the column. */
export function cellText(row: Row, column: Column | undefined): string {
  return column ? tidy(row.cells[column.index] ?? '') : '';
}

export class Table {
  /** Those that have a heading. */
  readonly columns: Column[];

  constructor(
    readonly source: Source,
    readonly encoding: string,
    readonly layout: Layout,
    private readonly wholeRows: boolean,
  ) {
    const columns = layout.headings.map((heading, index) => ({ heading, index }));
    this.columns = columns.filter(({ heading }) => heading !== '');
  }

  /** The column with the first of these headings that the file has, in any case or spacing. */
  column(...headings: string[]): Column | undefined {
    for (const heading of headings) {
      const alike = this.columns.filter((c) => headingKey(c.heading) === headingKey(heading));
      const exact = alike.filter((column) => column.heading === heading);
      const [found, twin] = exact.length > 0 ? exact : alike;
      if (twin)
        throw this.error(this.layout.headerRow, twin, 'Two columns have this heading. Remove one.');
      if (found) return found;
    }
    return undefined;
  }

  requireColumn(...headings: string[]): Column {
    const column = this.column(...headings);
    if (column) return column;
    throw this.error(
      this.layout.headerRow,
      undefined,
      `The column ${headings.join(' or ')} is missing.`,
    );
  }

  error(row: number, column: Column | undefined, problem: string): ReadError {
    return new ReadError({ file: this.source.name, row, column: column?.heading }, problem);
  }

  /** The rows below the header that hold something. Each call reads the file afresh. */
  async *rows(): AsyncGenerator<Row> {
    const parser = parse(parserOptions(this.layout.separator));
    // A failure upstream destroys the parser, and so reaches the loop below.
    pipeline(Readable.from(this.textFromHeader(), { highWaterMark: 1 }), parser, () => {});
    let number = this.layout.headerRow - 1;
    let held: Row | undefined;
    try {
      for await (const cells of parser as AsyncIterable<string[]>) {
        if (++number === this.layout.headerRow || isBlank(cells)) continue;
        if (held) yield held;
        held = this.checked({ number, cells });
      }
    } catch (error) {
      throw error instanceof CsvError ? this.explain(error) : error;
    }
    if (!held) return;
    if (TOTAL_LABEL.test(held.cells.find((cell) => cell !== '') ?? '')) {
      throw this.error(
        held.number,
        undefined,
        'The last row looks like a total. Remove it, or move it up if it is data.',
      );
    }
    yield held;
  }

  /** The parser is slow on rows that differ in width from its first, so it never sees a title. */
  private async *textFromHeader(): AsyncGenerator<string> {
    let skip = this.layout.headerOffset;
    for await (const piece of decode(this.source, this.encoding)) {
      if (skip < piece.length) yield piece.slice(skip);
      skip = Math.max(0, skip - piece.length);
    }
  }

  private checked(row: Row): Row {
    const width = (this.columns.at(-1)?.index ?? 0) + 1;
    const surplus = row.cells.length > width && row.cells.slice(width).find((cell) => cell.trim());
    if (surplus) {
      const separator = quote(this.layout.separator);
      throw this.error(
        row.number,
        undefined,
        `${quote(surplus)} is under no heading. Put quotes around a cell that holds ${separator}.`,
      );
    }
    if (this.wholeRows && row.cells.length < width) {
      throw this.error(
        row.number,
        undefined,
        `The row has ${row.cells.length} of ${width} cells. Was the file cut short?`,
      );
    }
    return row;
  }

  private explain(error: CsvError): ReadError {
    const problems: Record<string, string> = {
      CSV_QUOTE_NOT_CLOSED: UNCLOSED_QUOTE,
      CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE:
        'Text follows a closing quote. Double each quote inside a cell.',
      CSV_MAX_RECORD_SIZE: `The row is longer than the limit of ${TABLE_LIMITS.rowBytes / MEGABYTE} MB. Is a closing quote missing?`,
    };
    const row = Number(error.records) + this.layout.headerRow;
    return this.error(
      row,
      this.columns.find(({ index }) => index === error.index),
      problems[error.code] ?? error.message,
    );
  }
}

/** An empty row, or the closing fence of a table that was copied from Markdown. */
function isBlank(cells: string[]): boolean {
  return cells.every((cell) => cell.trim() === '') || (cells.length === 1 && cells[0] === '```');
}

import { parseBoolean } from './booleans.js';
import { DATE_ORDERS, parseDate, parseDateTime, type DateOrder } from './dates.js';
import { DECIMAL_MARKS, parseNumber, type DecimalMark } from './numbers.js';

/** What settles a column whose own cells do not. */
export interface ValueOptions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
}

export interface CellValues {
  text: string;
  number: number;
  boolean: boolean;
  /** `2024-01-31` */
  date: string;
  /** ISO 8601, in UTC. */
  datetime: string;
}

export type CellType = keyof CellValues;
export type CellValue = CellValues[CellType];

export interface CellSyntax {
  /** The cell's value under each convention, such as day first and month first. */
  readings(text: string): (CellValue | undefined)[];
  /** Why a cell has no reading. */
  fault(text: string): string;
  /** For types with two conventions: their names, and the option that picks one. */
  choice?: { key: keyof ValueOptions; flag: string; conventions: readonly string[] };
}

/** No number or date is this long, and patterns stay quick on what is shorter. */
const MAX_LENGTH = 100;

function dateSyntax(parse: typeof parseDate): CellSyntax {
  return {
    readings: (text) =>
      text.length > MAX_LENGTH ? [] : DATE_ORDERS.map((order) => parse(text, order)),
    fault(text) {
      if (/^\d{5}([.,]\d+)?$/.test(text)) {
        return "is a spreadsheet's serial number. Format the column as dates, and save again.";
      }
      if (/^\d{1,2}[-/. ]\w{1,9}[-/. ]\d\d( |$)/.test(text)) {
        return 'leaves the century open. Save the column with four-digit years.';
      }
      return 'is not a date. Write it like 2024-01-31.';
    },
    choice: { key: 'dateOrder', flag: '--date-order', conventions: DATE_ORDERS },
  };
}

export const CELL_SYNTAX: Record<Exclude<CellType, 'text'>, CellSyntax> = {
  boolean: {
    readings: (text) => [parseBoolean(text)],
    fault: () => 'is neither true nor false.',
  },
  number: {
    readings: (text) =>
      text.length > MAX_LENGTH ? [] : DECIMAL_MARKS.map((mark) => parseNumber(text, mark)),
    fault: (text) =>
      /^-?\d+$/.test(text)
        ? 'has more digits than a number can hold. Use a text field.'
        : 'is not a number. Write digits only, with no unit or currency.',
    choice: { key: 'decimal', flag: '--decimal', conventions: DECIMAL_MARKS },
  },
  date: dateSyntax(parseDate),
  datetime: dateSyntax(parseDateTime),
};

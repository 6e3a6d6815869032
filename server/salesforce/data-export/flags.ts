import { parseBoolean } from '../../readers/booleans.js';
import { quote } from '../../readers/read-error.js';
import { cellText, type Column, type Row, type Table } from '../../readers/table.js';

/** A checkbox's value; null where the cell is empty or the file lacks the column. */
export function flag(table: Table, row: Row, column: Column | undefined): boolean | null {
  const text = cellText(row, column);
  const value = text === '' ? null : parseBoolean(text);
  if (value !== undefined) return value;
  throw table.error(row.number, column, `${quote(text)} is neither true nor false.`);
}

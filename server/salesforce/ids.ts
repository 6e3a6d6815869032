import { canonicalId } from '../platform/ids.js';
import { quote } from '../readers/read-error.js';
import { cellText, type Column, type Row, type Table } from '../readers/table.js';

const EMPTY_REFERENCE = '000000000000000';

function isSalesforceId(text: string): boolean {
  return /^[A-Za-z0-9]{15}([A-Za-z0-9]{3})?$/.test(text);
}

/** The id in a cell, in the form that Fileward keys on; null for an empty reference. */
export function optionalId(table: Table, row: Row, column: Column | undefined): string | null {
  const text = cellText(row, column);
  if (text === '' || text.startsWith(EMPTY_REFERENCE)) return null;
  if (isSalesforceId(text)) return canonicalId(text);
  // A spreadsheet reads a role's 00E000000000002 as zero times a power of ten.
  const cause = /^[\d.,]+(E[+-]\d+)?$/i.test(text)
    ? 'A spreadsheet may have turned it into a number; use the file as Salesforce wrote it.'
    : 'An id has 15 or 18 letters and digits.';
  throw table.error(row.number, column, `${quote(text)} is not a Salesforce id. ${cause}`);
}

export function requiredId(table: Table, row: Row, column: Column): string {
  const id = optionalId(table, row, column);
  if (id === null) throw table.error(row.number, column, 'The id is missing.');
  return id;
}

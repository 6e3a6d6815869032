import type { ObjectRecord } from '../../metadata/types/object.js';
import { own } from '../../platform/objects.js';
import { ReadError } from '../../readers/read-error.js';
import { bytesSource } from '../../readers/source.js';
import { cellText, UNCLOSED_QUOTE } from '../../readers/table.js';
import { ImportRefused, Problems } from './problems.js';
import type { ImportPreview, ReadingOptions } from './schemas.js';
import { openSheet, readSheet } from './sheet.js';

const PREVIEWED_ROWS = 10;

function wholeLines(bytes: Buffer): Buffer {
  const end = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
  const endsMidCharacter = end % 2 === 1 && bytes[end] === 0;
  return end === 0 ? bytes : bytes.subarray(0, endsMidCharacter ? end + 1 : end);
}

/** Reads a file as an import would. A `partial` file may stop anywhere. */
export async function previewImport(
  object: ObjectRecord,
  bytes: Buffer,
  { partial, ...options }: ReadingOptions & { partial: boolean },
): Promise<ImportPreview> {
  const problems = new Problems();
  const preview: Omit<ImportPreview, 'problems'> = {
    encoding: '',
    separator: '',
    columns: [],
    rows: [],
    rowCount: 0,
  };
  try {
    const source = bytesSource('The file', partial ? wholeLines(bytes) : bytes);
    const sheet = await openSheet(source, object, options);
    const { table, idColumn } = sheet;
    const fieldOf = new Map([...sheet.columns].map(([{ name }, column]) => [column, name]));
    preview.encoding = table.encoding;
    preview.separator = table.layout.separator;
    preview.columns = table.columns.map((column) => ({
      header: column.heading,
      field: column === idColumn ? 'Id' : (fieldOf.get(column) ?? null),
    }));
    for await (const { row, fields } of readSheet(sheet, options, problems)) {
      if (++preview.rowCount > PREVIEWED_ROWS) continue;
      const cells = table.columns.map((column) => {
        const field = fieldOf.get(column);
        return field ? (own(fields, field) ?? null) : cellText(row, column) || null;
      });
      preview.rows.push(cells);
    }
  } catch (error) {
    if (error instanceof ReadError) {
      if (!(partial && error.problem === UNCLOSED_QUOTE)) problems.addError(error);
    } else if (!(error instanceof ImportRefused)) throw error;
  }
  return { ...preview, problems: problems.list() };
}

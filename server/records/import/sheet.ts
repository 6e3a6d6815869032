import type { FieldType, Scalar } from '../../metadata/field-types.js';
import type { FieldDefinition, ObjectRecord } from '../../metadata/types/object.js';
import { canonicalId, ExternalId, MAX_ID_LENGTH } from '../../platform/ids.js';
import { pacer } from '../../platform/pacer.js';
import { foldCase } from '../../platform/text.js';
import type { CellType } from '../../readers/cell-types.js';
import type { Source } from '../../readers/source.js';
import { cellText, openTable, type Column, type Row, type Table } from '../../readers/table.js';
import { readValues } from '../../readers/values.js';
import { isPicklist, valueProblem, type StoredFields } from '../values.js';
import type { Problems } from './problems.js';
import type { ReadingOptions } from './schemas.js';

const CELL_TYPES: Partial<Record<FieldType, CellType>> = {
  number: 'number',
  checkbox: 'boolean',
  date: 'date',
};

/** A CSV file whose columns have been matched with an object's fields. */
export interface Sheet {
  table: Table;
  idColumn?: Column;
  columns: ReadonlyMap<FieldDefinition, Column>;
  unknownColumns: Column[];
}

export interface SheetRow {
  row: Row;
  id?: string;
  fields: StoredFields;
}

/** Exact names go first, so that a label or another spelling never takes a field's own column. */
function matchColumns(table: Table, fields: FieldDefinition[], idColumn?: Column) {
  const columns = new Map<FieldDefinition, Column>();
  const taken = new Set([idColumn]);
  const finders = [
    ({ name }: FieldDefinition) =>
      table.columns.some(({ heading }) => heading === name) ? table.column(name) : undefined,
    ({ name }: FieldDefinition) => table.column(name),
    ({ label }: FieldDefinition) => (label ? table.column(label) : undefined),
  ];
  for (const find of finders) {
    for (const field of fields.filter((field) => !columns.has(field))) {
      const column = find(field);
      if (!column || taken.has(column)) continue;
      columns.set(field, column);
      taken.add(column);
    }
  }
  return { columns, unknownColumns: table.columns.filter((column) => !taken.has(column)) };
}

export async function openSheet(
  source: Source,
  object: ObjectRecord,
  { encoding }: ReadingOptions,
): Promise<Sheet> {
  const { fields } = object.fields;
  const labels = fields.flatMap(({ label }) => label || []);
  const headings = ['Id', ...fields.map(({ name }) => name), ...labels];
  const table = await openTable(source, { headings, encoding });
  const idColumn = table.column('Id');
  return { table, idColumn, ...matchColumns(table, fields, idColumn) };
}

/** Takes off the apostrophe with which an export keeps text from being a formula. */
function unguarded(text: string): string {
  return /^'\s*[=+\-@＝＋－＠]/.test(text) ? text.slice(1) : text;
}

function asStored(field: FieldDefinition, cell: Scalar): Scalar {
  if (typeof cell !== 'string') return cell;
  const text = unguarded(cell);
  if (field.type === 'lookup') return canonicalId(text);
  if (!isPicklist(field) || !field.values || field.values.includes(text)) return text;
  const [choice, twin] = field.values.filter((value) => foldCase(value) === foldCase(text));
  return choice !== undefined && twin === undefined ? choice : text;
}

/** The sound rows. What is wrong with the others goes to `problems`. */
export async function* readSheet(
  { table, idColumn, columns }: Sheet,
  options: ReadingOptions,
  problems: Problems,
): AsyncGenerator<SheetRow> {
  const wanted = [...columns].map(
    ([{ name, type }, column]) => [name, { column, type: CELL_TYPES[type] ?? 'text' }] as const,
  );
  const rows = readValues(table, Object.fromEntries(wanted), {
    ...options,
    onProblem(error) {
      problems.addError(error);
      problems.stopIfFull();
    },
  });
  const pause = pacer();
  for await (const { row, values } of rows) {
    let isSound = true;
    const fault = (column: Column | undefined, problem: string): void => {
      problems.add(row.number, column?.heading ?? null, problem);
      isSound = false;
    };
    const fields: StoredFields = {};
    for (const [field, column] of columns) {
      const cell = values[field.name] ?? null;
      if (cell === null && field.required) fault(column, `The field ${field.name} is required.`);
      if (cell === null) continue;
      const problem = valueProblem(field, (fields[field.name] = asStored(field, cell)));
      if (problem) fault(column, `The field ${field.name} ${problem}.`);
    }
    const givenId = unguarded(cellText(row, idColumn));
    const id = givenId ? ExternalId.safeParse(givenId).data : undefined;
    if (givenId && !id)
      fault(idColumn, `An id is one line of at most ${MAX_ID_LENGTH} characters.`);
    if (isSound) yield { row, id, fields };
    problems.stopIfFull();
    await pause();
  }
}

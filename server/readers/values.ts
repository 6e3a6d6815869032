import {
  CELL_SYNTAX,
  type CellSyntax,
  type CellType,
  type CellValue,
  type CellValues,
  type ValueOptions,
} from './cell-types.js';
import { quote, type ReadError } from './read-error.js';
import { cellText, type Column, type Row, type Table } from './table.js';

/** A value to read from each row. It is null where the cell is empty or the file lacks the column. */
export interface Field {
  column: Column | undefined;
  type: CellType;
}

export interface ValueRow<Fields extends Record<string, Field>> {
  /** As a spreadsheet shows it. */
  number: number;
  row: Row;
  values: { [Key in keyof Fields]: CellValues[Fields[Key]['type']] | null };
}

export interface ReadValuesOptions extends ValueOptions {
  /** Hears of each faulty cell, whose row is then left out. Without it, the first fault is thrown. */
  onProblem?: (problem: ReadError) => void;
}

/**
 * Typed rows. A cell with two readings, such as 01/02/2024 or 1,234, follows the first cell of its
 * column that has only one. Where there is none, it is a fault that names the option to pass.
 */
export async function* readValues<const Fields extends Record<string, Field>>(
  table: Table,
  fields: Fields,
  options: ReadValuesOptions = {},
): AsyncGenerator<ValueRow<Fields>> {
  const readers = Object.entries(fields).map(([key, { column, type }]) => ({
    key,
    column,
    typed: type === 'text' ? undefined : new TypedColumn(table, column, type, options),
  }));
  for await (const row of table.rows()) {
    const values: Record<string, CellValue | null> = {};
    let faulty = false;
    for (const { key, column, typed } of readers) {
      const text = cellText(row, column);
      if (text === '' || !typed) {
        values[key] = text || null;
        continue;
      }
      const readings = typed.syntax.readings(text);
      if (typed.needsSurvey(readings)) await typed.survey();
      const value = typed.choose(readings, row);
      if (value !== undefined) {
        values[key] = value;
        continue;
      }
      const problem = table.error(
        row.number,
        column,
        `${quote(text)} ${typed.fault(text, readings)}`,
      );
      if (!options.onProblem) throw problem;
      options.onProblem(problem);
      faulty = true;
    }
    if (!faulty) yield { number: row.number, row, values } as ValueRow<Fields>;
  }
}

type Readings = ReturnType<CellSyntax['readings']>;

const isAmbiguous = ([first, second]: Readings): boolean =>
  first !== undefined && second !== undefined && first !== second;

/** Holds a column to one convention, once an option or a cell has shown which. */
class TypedColumn {
  readonly syntax: CellSyntax;
  private convention?: { index: number; shownBy: string };
  private surveyed = false;

  constructor(
    private readonly table: Table,
    private readonly column: Column | undefined,
    private readonly type: keyof typeof CELL_SYNTAX,
    options: ValueOptions,
  ) {
    this.syntax = CELL_SYNTAX[type];
    const { choice } = this.syntax;
    const chosen = choice && options[choice.key];
    if (chosen) {
      this.convention = {
        index: choice.conventions.indexOf(chosen),
        shownBy: `${choice.flag} ${chosen}`,
      };
    }
  }

  needsSurvey(readings: Readings): boolean {
    return !this.convention && !this.surveyed && isAmbiguous(readings);
  }

  /** Looks ahead for a cell with one reading. Most files never need this second pass. */
  async survey(): Promise<void> {
    this.surveyed = true;
    for await (const row of this.table.rows()) {
      this.learn(this.syntax.readings(cellText(row, this.column)), row);
      if (this.convention) return;
    }
  }

  choose(readings: Readings, row: Row): CellValue | undefined {
    this.learn(readings, row);
    if (this.convention) return readings[this.convention.index];
    return isAmbiguous(readings) && !this.isStandardNumber(row) ? undefined : readings[0];
  }

  fault(text: string, readings: Readings): string {
    const { choice } = this.syntax;
    if (!choice || readings.every((reading) => reading === undefined))
      return this.syntax.fault(text);
    if (this.convention) return `is not written the way that ${this.convention.shownBy} shows.`;
    const flags = choice.conventions.map((convention) => `${choice.flag} ${convention}`);
    return `could be ${readings.join(' or ')}. Settle it with ${flags.join(' or ')}.`;
  }

  private learn([first, second]: Readings, row: Row): void {
    if (this.convention || (first === undefined) === (second === undefined)) return;
    this.convention = { index: first === undefined ? 1 : 0, shownBy: `row ${row.number}` };
  }

  /** 1.234 in a comma-separated file is how every program writes a decimal, Fileward included. */
  private isStandardNumber(row: Row): boolean {
    const hasPoint = cellText(row, this.column).includes('.');
    return this.type === 'number' && hasPoint && this.table.layout.separator === ',';
  }
}

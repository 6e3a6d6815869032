import { sql, type RawBuilder } from 'kysely';
import type { FieldType, Scalar } from '../metadata/field-types.js';
import type { Row } from '../platform/database/long-reads/read.js';

export type Expression = RawBuilder<unknown>;

const DECIMAL_PLACES = 8;
const SIGNIFICANT_DIGITS = 15;

export function isText(type: string): boolean {
  return type === 'text' || type === 'picklist' || type === 'globalPicklist';
}

/** PostgreSQL adds decimals exactly, and cannot overflow them. SQLite ignores the cast. */
export function asDecimal(value: Expression): Expression {
  return sql`cast(${value} as numeric)`;
}

/** Drops the binary noise from a sum or an average, so that 0.1 and 0.2 make 0.3. */
export function rounded(value: Expression): Expression {
  return sql`round(${value}, ${sql.lit(DECIMAL_PLACES)})`;
}

export type AggregateName = 'count' | 'sum' | 'avg' | 'min' | 'max';

export function aggregate(name: AggregateName, value: Expression): Expression {
  return name === 'sum' || name === 'avg'
    ? rounded(sql`${sql.raw(name)}(${asDecimal(value)})`)
    : sql`${sql.raw(name)}(${value})`;
}

export function lowerCase(value: Expression): Expression {
  return sql`(lower_case(${value}) collate "binary")`;
}

export interface Direction {
  descending: boolean;
  nullsLast: boolean;
}

/** A term of ORDER BY. Text is ordered regardless of case. */
export function ordering(value: Expression, type: string, direction: Direction): Expression {
  const order = direction.descending ? sql`desc` : sql`asc`;
  const nulls = direction.nullsLast ? sql`last` : sql`first`;
  return sql`${isText(type) ? lowerCase(value) : value} ${order} nulls ${nulls}`;
}

/** A value from the database, as JSON carries it. */
export function readCell(cell: Row[string] | undefined, type: FieldType | string): Scalar | null {
  if (cell === null || cell === undefined) return null;
  return type === 'checkbox' ? cell === 'true' : cell;
}

/** The same for a sum or an average, whose last digits differ between the databases. */
export function readFigure(cell: Row[string] | undefined): number | null {
  if (typeof cell !== 'number' || !Number.isFinite(cell)) return null;
  return Number.isSafeInteger(cell) ? cell : Number(cell.toPrecision(SIGNIFICANT_DIGITS));
}

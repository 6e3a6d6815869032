import { sql } from 'kysely';
import { own } from '../../platform/objects.js';
import { aggregate, type Expression } from '../values.js';
import type { Term, TermType } from './terms.js';
import type { Place } from './text.js';

interface SoqlFunction {
  accepts(type: TermType): boolean;
  /** Without it, the type of the field. */
  returns?: TermType;
  isAggregate: boolean;
  apply(value: Expression): Expression;
}

const counting = { accepts: () => true, returns: 'number', isAggregate: true } as const;
const arithmetic = { accepts: (type: TermType) => type === 'number', isAggregate: true };
const extreme = { accepts: (type: TermType) => type !== 'checkbox', isAggregate: true };
const calendar = {
  accepts: (type: TermType) => type === 'date' || type === 'datetime',
  returns: 'number',
  isAggregate: false,
} as const;

function digits(date: Expression, start: number, length: number): Expression {
  return sql`cast(substr(${date}, ${sql.lit(start)}, ${sql.lit(length)}) as integer)`;
}

const FUNCTIONS: Record<string, SoqlFunction> = {
  COUNT: { ...counting, apply: (value) => aggregate('count', value) },
  COUNT_DISTINCT: { ...counting, apply: (value) => sql`count(distinct ${value})` },
  SUM: { ...arithmetic, apply: (value) => aggregate('sum', value) },
  AVG: { ...arithmetic, apply: (value) => aggregate('avg', value) },
  MIN: { ...extreme, apply: (value) => aggregate('min', value) },
  MAX: { ...extreme, apply: (value) => aggregate('max', value) },
  CALENDAR_YEAR: { ...calendar, apply: (date) => digits(date, 1, 4) },
  CALENDAR_QUARTER: { ...calendar, apply: (date) => sql`((${digits(date, 6, 2)} + 2) / 3)` },
  CALENDAR_MONTH: { ...calendar, apply: (date) => digits(date, 6, 2) },
  DAY_IN_MONTH: { ...calendar, apply: (date) => digits(date, 9, 2) },
  DAY_ONLY: { ...calendar, returns: 'date', apply: (date) => sql`substr(${date}, 1, 10)` },
};

export function applyFunction(name: string, place: Place, readField: () => Term): Term {
  const fn = own(FUNCTIONS, name);
  if (!fn) throw place.unsupported(`The function ${name}`);
  const field = readField();
  if (!fn.accepts(field.type)) {
    throw place.invalid(`${name} does not apply to ${field.name}, whose type is ${field.type}.`);
  }
  return {
    key: `${name}(${field.key})`,
    hops: [],
    type: fn.returns ?? field.type,
    value: fn.apply(field.value),
    isAggregate: fn.isAggregate,
    place,
  };
}

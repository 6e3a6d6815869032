import { sql } from 'kysely';
import { allOf, anyOf, NEVER, type Predicate } from '../../platform/database/sql.js';
import { asDecimal, isText, lowerCase, type Expression } from '../values.js';
import type { DateRange } from './date-literals.js';
import { likePattern, operandOf, type Literal, type Operand } from './literals.js';
import type { Term } from './terms.js';
import type { Place } from './text.js';

export interface Comparison {
  term: Term;
  operator: string;
  /** Of the operator. */
  place: Place;
  literals: Literal[];
}

/** SOQL has no third truth value: what is not true of an empty field is false. */
export function negate(predicate: Predicate): Predicate {
  return sql`((${predicate}) is not true)`;
}

const isRange = (operand: Operand): operand is DateRange => Array.isArray(operand);

function parameter(operand: string | number): Expression {
  // Uncast, PostgreSQL would refuse 1.5 beside a count.
  return typeof operand === 'number' ? asDecimal(sql.val(operand)) : sql.val(operand);
}

function equalsAny(value: Expression, operands: Operand[]): Predicate {
  const points = operands.filter((operand) => typeof operand !== 'object');
  const within = ([start, end]: DateRange): Predicate =>
    allOf([sql`${value} >= ${start}`, sql`${value} < ${end}`]);
  return anyOf([
    operands.includes(null) ? sql`${value} is null` : NEVER,
    points.length > 0 ? sql`${value} in (${sql.join(points.map(parameter))})` : NEVER,
    ...operands.filter(isRange).map(within),
  ]);
}

function ordered(value: Expression, operator: string, operand: NonNullable<Operand>): Predicate {
  if (!isRange(operand)) return sql`${value} ${sql.raw(operator)} ${parameter(operand)}`;
  const [start, end] = operand;
  if (operator === '<') return sql`${value} < ${start}`;
  if (operator === '>=') return sql`${value} >= ${start}`;
  return operator === '>' ? sql`${value} >= ${end}` : sql`${value} < ${end}`;
}

export function compare({ term, operator, place, literals }: Comparison, now: Date): Predicate {
  const value = isText(term.type) ? lowerCase(term.value) : term.value;
  const operands = (): Operand[] => literals.map((literal) => operandOf(literal, term.type, now));
  const misfit = (): Error => place.invalid(`${operator} does not apply to the type ${term.type}.`);
  const [literal, ...more] = literals;
  if (!literal || (more.length > 0 && !operator.endsWith('IN'))) {
    throw place.invalid(`${operator} needs one value.`);
  }
  switch (operator) {
    case '=':
    case 'IN':
      return equalsAny(value, operands());
    case '!=':
    case '<>':
    case 'NOT IN':
      return negate(equalsAny(value, operands()));
    case 'LIKE':
      if (!isText(term.type)) throw misfit();
      return sql`${value} like ${likePattern(literal)} escape '\\'`;
    case '<':
    case '<=':
    case '>':
    case '>=': {
      if (term.type === 'checkbox') throw misfit();
      const operand = operandOf(literal, term.type, now);
      if (operand === null) throw place.invalid('An empty value can only be compared by = or !=.');
      return ordered(value, operator, operand);
    }
    default:
      throw place.unsupported(`The operator ${operator}`);
  }
}

import { sql, type RawBuilder } from 'kysely';
import { asFieldValue } from '../metadata/field-types.js';
import {
  USER_ATTRIBUTES,
  userAttributeOf,
  type Comparison,
  type Filter,
} from '../metadata/filter.js';
import { findField, type FieldDefinition, type ObjectRecord } from '../metadata/types/object.js';
import { allOf, anyOf, isOneOf, NEVER, type Predicate } from '../platform/database/sql.js';
import { longId } from '../platform/ids.js';
import { own } from '../platform/objects.js';
import { comparable } from './field-sql.js';
import type { User } from './viewer.js';

export interface FilterScope {
  object: ObjectRecord;
  user: User;
  /** A filter that a user wrote must read hidden lookups as empty; a row permission does not. */
  valueOf(field: FieldDefinition): RawBuilder<unknown>;
  /** Makes `contains` ignore case. A row permission does not, as that would reveal more. */
  ignoreCase?: boolean;
}

const SQL_OPERATORS = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };
const LIST_OPERATORS = { eq: 'in', in: 'in', ne: 'notIn', notIn: 'notIn' } as const;

function attributeOf(user: User, attribute: string): unknown {
  if (attribute.startsWith('fields.')) return own(user.fields, attribute.slice('fields.'.length));
  const known = USER_ATTRIBUTES.find((name) => name === attribute);
  return known && user[known];
}

/** What the field is compared with, or undefined if that is missing or of another type. */
function operandsOf(
  comparison: Comparison,
  field: FieldDefinition,
  user: User,
): (string | number)[] | undefined {
  const attribute = userAttributeOf(comparison);
  const given = attribute === undefined ? comparison.value : attributeOf(user, attribute);
  const takesList = comparison.op === 'in' || comparison.op === 'notIn';
  const values = (takesList ? [given].flat() : [given]).map((v) => asFieldValue(field.type, v));
  if (attribute !== undefined && values.length === 0) return undefined;
  return values.every((value) => value !== undefined) ? values.map(comparable) : undefined;
}

/** A text field keeps a Salesforce id in whichever form it was given, and both mean the user. */
function withBothIdForms(comparison: Comparison, field: FieldDefinition, { id }: User): Comparison {
  const op = own(LIST_OPERATORS, comparison.op);
  const applies =
    field.type === 'text' && userAttributeOf(comparison) === 'id' && longId(id) !== id;
  return op && applies ? { ...comparison, op, value: [id, longId(id)] } : comparison;
}

function compileComparison(written: Comparison, scope: FilterScope): Predicate {
  const field = findField(scope.object, written.field);
  if (!field) return NEVER;
  const comparison = withBothIdForms(written, field, scope.user);
  const { op } = comparison;
  const value = scope.valueOf(field);
  if (op === 'isSet') return sql`${value} is not null`;
  if (op === 'isNotSet') return sql`${value} is null`;

  const operands = operandsOf(comparison, field, scope.user);
  if (!operands) return NEVER;
  if (op === 'in') return isOneOf(value, operands);
  if (op === 'notIn') return sql`(${value} is not null and not (${isOneOf(value, operands)}))`;
  const [operand] = operands;
  if (op !== 'contains') return sql`${value} ${sql.raw(SQL_OPERATORS[op])} ${operand}`;
  if (typeof operand !== 'string') return NEVER;
  return scope.ignoreCase
    ? sql`instr(lower_case(${value}), lower_case(${operand})) > 0`
    : sql`instr(${value}, ${operand}) > 0`;
}

/** The result is SQL's null for an empty field, so negate it only through `asFlag`. */
export function compileFilter(filter: Filter, scope: FilterScope): Predicate {
  if ('and' in filter) return allOf(filter.and.map((part) => compileFilter(part, scope)));
  if ('or' in filter) return anyOf(filter.or.map((part) => compileFilter(part, scope)));
  return compileComparison(filter, scope);
}

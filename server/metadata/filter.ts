import { z } from 'zod';
import { quote } from '../platform/text.js';
import { asFieldValue, EXPECTED_VALUE, Scalar, type FieldType } from './field-types.js';
import type { Metadata } from './snapshot.js';
import { findField, type ObjectRecord } from './types/object.js';
import { userFieldType } from './types/user-field.js';

export const MAX_FILTER_DEPTH = 10;
const MAX_FILTER_TERMS = 2000;

const ORDERING_OPERATORS = ['lt', 'lte', 'gt', 'gte'] as const;
export const Operator = z.enum([
  ...(['eq', 'ne', 'in', 'notIn'] as const),
  ...ORDERING_OPERATORS,
  ...(['contains', 'isSet', 'isNotSet'] as const),
]);
export type Operator = z.infer<typeof Operator>;

const Comparison = z.strictObject({
  field: z.string(),
  op: Operator,
  value: z.union([Scalar, z.array(Scalar), z.strictObject({ user: z.string() })]).nullish(),
});
export type Comparison = z.infer<typeof Comparison>;
export type Filter = { and: Filter[] } | { or: Filter[] } | Comparison;

const FilterShape: z.ZodType<Filter> = z
  .lazy(() =>
    z.union(
      [
        Comparison,
        z.strictObject({ and: z.array(FilterShape) }),
        z.strictObject({ or: z.array(FilterShape) }),
      ],
      `must be {"and": […]}, {"or": […]} or {"field", "op", "value"}, where op is one of ${Operator.options.join(', ')}`,
    ),
  )
  .meta({ id: 'Filter' });

export const Filter = FilterShape.refine(
  (filter) => depthOf(filter) <= MAX_FILTER_DEPTH,
  `nests too deep: the limit on depth is ${MAX_FILTER_DEPTH} levels of "and" and "or"`,
).refine(
  (filter) => termsIn(filter) <= MAX_FILTER_TERMS,
  `has more than ${MAX_FILTER_TERMS} comparisons and listed values`,
);

function childrenOf(filter: Exclude<Filter, Comparison>): Filter[] {
  return 'and' in filter ? filter.and : filter.or;
}

function depthOf(filter: Filter): number {
  if ('field' in filter) return 0;
  return 1 + childrenOf(filter).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

function termsIn(filter: Filter): number {
  return comparisonsIn(filter).flatMap(({ value }) => [value].flat()).length;
}

export function comparisonsIn(filter: Filter): Comparison[] {
  return 'field' in filter ? [filter] : childrenOf(filter).flatMap(comparisonsIn);
}

/** The attribute that a comparison takes from the user, such as `fields.country`. */
export function userAttributeOf({ value }: Comparison): string | undefined {
  return typeof value === 'object' && value && 'user' in value ? value.user : undefined;
}

export const USER_ATTRIBUTES = ['id', 'name', 'role', 'team', 'groups'] as const;

const isList = (op: Operator): boolean => op === 'in' || op === 'notIn';
const kindOf = (type: FieldType): FieldType =>
  type === 'number' || type === 'checkbox' || type === 'date' ? type : 'text';

function attributeProblem(
  attribute: string,
  { op }: Comparison,
  type: FieldType,
  metadata: Metadata,
): string | undefined {
  const userField = /^fields\.(\w+)$/.exec(attribute)?.[1];
  if (!userField && !USER_ATTRIBUTES.some((known) => known === attribute)) {
    return `users have no attribute ${quote(attribute)}; use ${USER_ATTRIBUTES.join(', ')} or fields.NAME`;
  }
  if (attribute === 'groups' && !isList(op)) return 'groups is a list, so use "in" or "notIn"';
  // A user field may come from token claims alone; then its type is known only per request.
  const other = userField ? metadata.get(userFieldType, userField)?.fields.type : 'text';
  if (other && kindOf(other) !== kindOf(type)) {
    return `its type is ${type}, but the type of the user's ${attribute} is ${other}`;
  }
  return undefined;
}

function comparisonProblem(
  comparison: Comparison,
  type: FieldType,
  metadata: Metadata,
): string | undefined {
  const { op, value } = comparison;
  if (op === 'isSet' || op === 'isNotSet')
    return value == null ? undefined : `"${op}" takes no value`;
  if (value == null) return `"${op}" needs a value`;
  const ordering = ORDERING_OPERATORS.some((operator) => operator === op);
  if ((op === 'contains' && kindOf(type) !== 'text') || (ordering && type === 'checkbox')) {
    return `"${op}" does not apply to the type ${type}`;
  }
  const attribute = userAttributeOf(comparison);
  if (attribute !== undefined) return attributeProblem(attribute, comparison, type, metadata);
  if (isList(op) !== Array.isArray(value)) {
    return `"${op}" needs ${isList(op) ? 'a list of values' : 'a single value'}`;
  }
  const misfit = [value].flat().find((item) => asFieldValue(type, item) === undefined);
  if (misfit === undefined) return undefined;
  if (misfit === '') return 'an empty value matches nothing; use "isSet" or "isNotSet"';
  return `its type is ${type}, so the value must be ${EXPECTED_VALUE[type]}, not ${JSON.stringify(misfit).slice(0, 100)}`;
}

/** Everything that keeps a filter from making sense on an object. */
export function* filterProblems(
  filter: Filter,
  object: ObjectRecord,
  metadata: Metadata,
): Generator<string> {
  for (const comparison of comparisonsIn(filter)) {
    const field = findField(object, comparison.field);
    const problem = field
      ? comparisonProblem(comparison, field.type, metadata)
      : `${object.name} has no such field`;
    if (problem) yield `The filter on ${quote(comparison.field)} fails: ${problem}.`;
  }
}

import type { Filter, Reader, Scalar } from './org.js';

function attribute(reader: Reader, name: string) {
  if (name.startsWith('fields.')) return reader.fields[name.slice('fields.'.length)];
  return reader[name as 'id' | 'role' | 'team' | 'groups'];
}

const isEmpty = (value: unknown) => value == null || value === '';

const COMPARISONS: Record<string, (actual: Scalar, wanted: Scalar) => boolean> = {
  eq: (actual, wanted) => actual === wanted,
  ne: (actual, wanted) => actual !== wanted,
  lt: (actual, wanted) => actual < wanted,
  lte: (actual, wanted) => actual <= wanted,
  gt: (actual, wanted) => actual > wanted,
  gte: (actual, wanted) => actual >= wanted,
  contains: (actual, wanted) => String(actual).includes(String(wanted)),
};

export function matches(
  filter: Filter,
  fields: Record<string, Scalar | null>,
  reader: Reader,
): boolean {
  if ('and' in filter) return filter.and.every((part) => matches(part, fields, reader));
  if ('or' in filter) return filter.or.some((part) => matches(part, fields, reader));

  const { op, value } = filter;
  const actual = fields[filter.field] as Scalar;
  if (op === 'isSet') return !isEmpty(actual);
  if (op === 'isNotSet') return isEmpty(actual);
  if (isEmpty(actual)) return false;

  const fromUser = typeof value === 'object' && 'user' in value;
  const wanted = [fromUser ? attribute(reader, value.user) : value]
    .flat()
    .filter((item) => !isEmpty(item) && typeof item === typeof actual) as Scalar[];
  if (fromUser && wanted.length === 0) return false;

  if (op === 'in') return wanted.includes(actual);
  if (op === 'notIn') return !wanted.includes(actual);
  return wanted.some((item) => COMPARISONS[op]?.(actual, item));
}

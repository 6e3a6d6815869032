import type { Filter } from '../model/org.js';
import { times, type Random } from '../random.js';
import { FIELDS, FIRST_ACCOUNTS, type FieldSpec } from './vocabulary.js';

const FILTERABLE: [string, FieldSpec][] = [
  ...Object.entries(FIELDS),
  ['Parent', { type: 'lookup', values: FIRST_ACCOUNTS }],
];

function operatorsFor(type: string): string[] {
  const always = ['eq', 'ne', 'in', 'notIn', 'isSet', 'isNotSet'];
  if (type === 'checkbox' || type === 'lookup') return always;
  const ordered = [...always, 'lt', 'lte', 'gt', 'gte'];
  return type === 'text' ? [...ordered, 'contains', 'contains'] : ordered;
}

function randomComparison(random: Random): Filter {
  const [field, { type, values, attributes }] = random.pick(FILTERABLE);
  const op = random.pick(operatorsFor(type));
  if (op === 'isSet' || op === 'isNotSet') return { field, op };
  if (attributes && random.chance(0.4)) {
    const user = random.pick(attributes);
    return { field, op: user === 'groups' ? random.pick(['in', 'notIn']) : op, value: { user } };
  }
  if (op === 'in' || op === 'notIn') return { field, op, value: random.some(values) };
  return {
    field,
    op,
    value: random.pick(op === 'contains' ? ['a', 'A', '%', '_', 'lph'] : values),
  };
}

export function randomFilter(random: Random, depth = 2): Filter {
  if (depth === 0 || random.chance(0.5)) return randomComparison(random);
  const parts = times(random.pick([0, 1, 2, 2, 2, 3]), () => randomFilter(random, depth - 1));
  return random.chance(0.4) ? { and: parts } : { or: parts };
}

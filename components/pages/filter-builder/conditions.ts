import type { Label } from '../../client/catalog.js';
import type {
  Comparison,
  FieldType,
  Filter,
  Operator,
  Scalar,
} from '../../client/metadata-types.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';

export type { Comparison, Filter, Operator, Scalar };

/** A field of the object that is filtered, or of the user. */
export interface FilterField {
  name: string;
  label?: string;
  type: FieldType;
  values?: readonly string[];
}

export type Junction = 'and' | 'or';
export type Group = Exclude<Filter, Comparison>;
type ValueKind = 'text' | 'number' | 'date' | 'checkbox';

const EMPTINESS: Operator[] = ['isSet', 'isNotSet'];
const ORDERED: Operator[] = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'notIn', ...EMPTINESS];
const OPERATORS: Record<ValueKind, Operator[]> = {
  text: ['eq', 'ne', 'in', 'notIn', 'contains', ...EMPTINESS],
  number: ORDERED,
  date: ORDERED,
  checkbox: ['eq', 'ne', ...EMPTINESS],
};

const USER_ATTRIBUTES = new Map<string, Label>([
  ['id', labels.userId],
  ['name', labels.userName],
  ['role', labels.userRole],
  ['team', labels.userTeam],
  ['groups', labels.userGroups],
]);

export function kindOf({ type }: FilterField): ValueKind {
  return type === 'number' || type === 'date' || type === 'checkbox' ? type : 'text';
}

export const operatorsFor = (field: FilterField): Operator[] => OPERATORS[kindOf(field)];
export const takesValue = (op: Operator): boolean => !EMPTINESS.includes(op);
export const takesList = (op: Operator): boolean => op === 'in' || op === 'notIn';

export function partsOf(group: Group): [Junction, Filter[]] {
  return 'and' in group ? ['and', group.and] : ['or', group.or];
}

export function groupOf(junction: Junction, filters: Filter[]): Group {
  return junction === 'and' ? { and: filters } : { or: filters };
}

export function attributeOf({ value }: Comparison): string | undefined {
  return value instanceof Object && 'user' in value ? value.user : undefined;
}

export function constantsOf({ value }: Comparison): Scalar[] {
  if (value == null) return [];
  if (Array.isArray(value)) return value;
  return typeof value === 'object' ? [] : [value];
}

/** The user's attributes that a field can be compared with. */
export function attributesFor(
  field: FilterField,
  op: Operator,
  userFields: readonly FilterField[],
): string[] {
  const builtIn = kindOf(field) === 'text' ? [...USER_ATTRIBUTES.keys()] : [];
  const own = userFields.filter((other) => kindOf(other) === kindOf(field));
  return [
    ...own.map(({ name }) => `fields.${name}`),
    ...builtIn.filter((name) => name !== 'groups' || takesList(op)),
  ];
}

export function attributeText(
  host: BaseElement,
  attribute: string,
  userFields: readonly FilterField[] = [],
): string {
  const name = attribute.replace(/^fields\./, '');
  const field = userFields.find((other) => other.name === name)?.label ?? name;
  return host.t(USER_ATTRIBUTES.get(attribute) ?? labels.userField, { field });
}

/** The comparison under another operator, keeping as much of its value as still fits. */
export function withOperator(comparison: Comparison, op: Operator): Comparison {
  const { field } = comparison;
  const attribute = attributeOf(comparison);
  if (!takesValue(op) || (attribute === 'groups' && !takesList(op))) return { field, op };
  if (attribute) return { ...comparison, op };
  const constants = constantsOf(comparison);
  return { field, op, value: takesList(op) && constants.length > 0 ? constants : constants[0] };
}

/** Whether every comparison that needs a value has been given one. */
export function isComplete(filter: Filter): boolean {
  if (!('field' in filter)) return partsOf(filter)[1].every(isComplete);
  return !takesValue(filter.op) || filter.value != null;
}

/** A filter in words, such as "Country is France and Amount is at least 500". */
export function describeFilter(
  host: BaseElement,
  filter: Filter,
  fields: readonly FilterField[],
): string {
  if ('field' in filter) {
    const attribute = attributeOf(filter);
    const field = fields.find(({ name }) => name === filter.field)?.label ?? filter.field;
    const value = attribute ? attributeText(host, attribute) : constantsOf(filter).join(', ');
    return `${field} ${host.t(labels[filter.op])} ${value}`.trim();
  }
  const [junction, parts] = partsOf(filter);
  if (parts.length === 0) return host.t(junction === 'and' ? labels.everyRow : labels.noRow);
  return parts
    .map((part) => {
      const text = describeFilter(host, part, fields);
      return 'field' in part || parts.length === 1 ? text : `(${text})`;
    })
    .join(` ${host.t(labels[`${junction}Word`])} `);
}

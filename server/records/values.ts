import { asFieldValue, EXPECTED_VALUE, type Scalar } from '../metadata/field-types.js';
import { findField, type FieldDefinition, type ObjectRecord } from '../metadata/types/object.js';
import { refused } from '../platform/errors.js';
import { ExternalId } from '../platform/ids.js';
import { own } from '../platform/objects.js';
import { listSome, quote } from '../platform/text.js';
import type { GivenFields, Value } from './schemas.js';

const MAX_TEXT_LENGTH = 32_768;

/** A record's values as they are stored: an empty field is left out. */
export type StoredFields = Record<string, Scalar>;

export function isPicklist({ type }: Pick<FieldDefinition, 'type'>): boolean {
  return type === 'picklist' || type === 'globalPicklist';
}

/** Why a field cannot hold a value of its type, as the end of a sentence about the field. */
export function valueProblem(field: FieldDefinition, value: Scalar): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (value.length > MAX_TEXT_LENGTH) return `holds at most ${MAX_TEXT_LENGTH} characters`;
  if (field.type === 'lookup' && !ExternalId.safeParse(value).success) return 'must be an id';
  const choices = isPicklist(field) ? (field.values ?? []) : [];
  if (choices.length === 0 || choices.includes(value)) return undefined;
  return `has no choice ${quote(value)}; its choices are ${listSome(choices, 10)}`;
}

function parseValue(field: FieldDefinition, given: unknown): Value {
  if (given === null || given === '') return null;
  const value = asFieldValue(field.type, given);
  const problem =
    value === undefined ? `must be ${EXPECTED_VALUE[field.type]}` : valueProblem(field, value);
  if (problem) throw refused('invalid_field', `The field ${field.name} ${problem}.`);
  return value ?? null;
}

export function requireField(object: ObjectRecord, name: string): FieldDefinition {
  const field = findField(object, name);
  if (!field) throw refused('unknown_field', `${object.name} has no field ${quote(name)}.`);
  return field;
}

/** The given values as they would be stored, with null for each field that is to be emptied. */
export function parseFields(object: ObjectRecord, given: GivenFields): Map<FieldDefinition, Value> {
  return new Map(
    Object.entries(given).map(([name, value]) => {
      const field = requireField(object, name);
      return [field, parseValue(field, value)];
    }),
  );
}

export function withValues(
  stored: StoredFields,
  values: Iterable<readonly [FieldDefinition, Value]>,
): StoredFields {
  const result = { ...stored };
  for (const [{ name }, value] of values) {
    if (value === null) Reflect.deleteProperty(result, name);
    else result[name] = value;
  }
  return result;
}

export function requireFilled(fields: Iterable<FieldDefinition>, stored: StoredFields): void {
  for (const { name, required } of fields) {
    if (required && own(stored, name) === undefined) {
      throw refused('required_field', `The field ${name} is required.`);
    }
  }
}

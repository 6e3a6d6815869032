import type { ObjectFields } from '../client/metadata-types.js';
import type { Org } from '../setup/editor/org.js';
import type { FilterField } from './filter-builder/conditions.js';

export function fieldsOf(org: Org, object: string): FilterField[] {
  return org.find<ObjectFields>('Object', object)?.fields.fields ?? [];
}

export function userFieldsOf(org: Org): FilterField[] {
  return org
    .all<Pick<FilterField, 'type' | 'values'>>('UserField')
    .map(({ name, label, fields }) => ({ name, label, ...fields }));
}

/** A type's records, as the choices of a `<select>`. */
export function recordChoices(org: Org, type: string): [string, string][] {
  return org.options(type).map(({ value, label }) => [value, label]);
}

export function fieldChoices(fields: readonly FilterField[]): [string, string][] {
  return fields.map(({ name, label }) => [name, label ?? name]);
}

import type { FieldType as SelectItem } from '@jetstreamapp/soql-parser-js';
import type { ObjectRecord } from '../../metadata/types/object.js';
import { quote } from '../../platform/text.js';
import { LIMITS } from './limits.js';
import type { Term, Terms } from './terms.js';
import type { Place, QueryText } from './text.js';

export type Selected = Term & { alias?: string };

const STANDARD_FIELDS = ['Id', 'CreatedDate', 'LastModifiedDate'];

/** Whether the query is `SELECT COUNT()`, which returns no records. */
export function countsOnly([first, ...more]: readonly SelectItem[]): boolean {
  return (
    first?.type === 'FieldFunctionExpression' &&
    first.functionName.toUpperCase() === 'COUNT' &&
    first.parameters.length === 0 &&
    more.length === 0
  );
}

function fieldSet(set: string, object: ObjectRecord, place: Place): string[] {
  const custom = object.fields.fields.map(({ name }) => name);
  if (set === 'ALL') return ['Id', ...custom, ...STANDARD_FIELDS.slice(1)];
  if (set === 'CUSTOM') return custom;
  if (set === 'STANDARD') return STANDARD_FIELDS;
  throw place.invalid('FIELDS takes ALL, STANDARD or CUSTOM.');
}

export function readSelection(
  items: readonly SelectItem[],
  { terms, text, object }: { terms: Terms; text: QueryText; object: ObjectRecord },
): Selected[] {
  function read(item: SelectItem): Selected[] {
    if (item.type === 'FieldTypeof') throw text.next('TYPEOF').unsupported('TYPEOF');
    if (item.type === 'FieldSubquery') throw text.next('SELECT').unsupported('A subquery');
    const alias = 'alias' in item ? item.alias : undefined;
    if (item.type !== 'FieldFunctionExpression') {
      const field = ('rawValue' in item && item.rawValue) || item.field;
      return [{ ...terms.read({ field }), alias }];
    }
    if (item.functionName.toUpperCase() !== 'FIELDS')
      return [{ ...terms.read({ fn: item }), alias }];
    const place = text.next('FIELDS(');
    const names = fieldSet(String(item.parameters[0]).toUpperCase(), object, place);
    return names.map((name) => terms.field(name, place));
  }

  const start = text.clause('SELECT');
  const selected: Selected[] = [];
  for (const item of items) {
    if (selected.push(...read(item)) > LIMITS.selected) {
      throw start.tooComplex(LIMITS.selected, 'fields');
    }
  }
  if (selected.length === 0) throw start.invalid('The query selects no field.');
  return selected;
}

/** The keys of an aggregate result: the alias, or the field's name, or else expr0, expr1… */
export function resultKeys(selected: readonly Selected[]): string[] {
  const taken = new Set(['attributes']);
  let unnamed = 0;
  return selected.map(({ alias, name, place }) => {
    const key = alias ?? name ?? `expr${unnamed++}`;
    if (taken.has(key.toLowerCase())) {
      throw place.invalid(`The name ${quote(key)} is taken. Give this field another alias.`);
    }
    taken.add(key.toLowerCase());
    return key;
  });
}

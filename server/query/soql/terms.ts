import type { FunctionExp } from '@jetstreamapp/soql-parser-js';
import { sql } from 'kysely';
import { objectAccess } from '../../access/apps.js';
import type { Viewer } from '../../access/viewer.js';
import type { FieldType } from '../../metadata/field-types.js';
import type { FieldDefinition, ObjectRecord } from '../../metadata/types/object.js';
import { quote } from '../../platform/text.js';
import type { ScopedView, Table } from '../scoped-view.js';
import type { Expression } from '../values.js';
import { applyFunction } from './functions.js';
import { LIMITS } from './limits.js';
import type { Place, QueryText } from './text.js';

export type TermType = FieldType | 'datetime';

/** A step through a lookup, under the name that the result gives it. */
export interface Hop {
  name: string;
  table: Table;
}

/** A field or a function of one: anything that can be selected, compared, grouped or sorted. */
export interface Term {
  /** The same for every spelling of one term. */
  key: string;
  /** The field's name as it is defined. A function has none. */
  name?: string;
  hops: Hop[];
  type: TermType;
  value: Expression;
  isAggregate: boolean;
  place: Place;
}

type Member = Pick<Term, 'type' | 'value'> & { name: string };

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** `Patient__c` leads to `Patient__r`, `PatientId` to `Patient`, and `Patient` to either. */
function relationshipNames({ name }: FieldDefinition): string[] {
  if (name.endsWith('__c')) return [name.replace(/c$/, 'r')];
  return [name.replace(/(?<=.)Id$/, ''), name, `${name}__r`];
}

/** Turns the names in a query into values of a scoped view. */
export class Terms {
  constructor(
    private readonly viewer: Viewer,
    private readonly view: ScopedView,
    private readonly text: QueryText,
    private readonly objectAlias?: string,
  ) {}

  /** Reads the term that comes next in the query's text. */
  read(source: { field: string } | { fn: FunctionExp }): Term {
    if ('field' in source) return this.field(source.field, this.text.next(source.field));
    const { functionName = '', parameters = [] } = source.fn;
    const place = this.text.next(`${functionName}(`);
    return applyFunction(functionName.toUpperCase(), place, () => {
      const [path, ...more] = parameters;
      if (typeof path === 'string' && more.length === 0) return this.read({ field: path });
      throw place.invalid(`${functionName} takes one field.`);
    });
  }

  field(path: string, place: Place): Term {
    const steps = this.#withoutPrefix(path.split('.'));
    const last = steps.pop() ?? '';
    if (steps.length > LIMITS.lookupDepth) {
      throw place.tooComplex(LIMITS.lookupDepth, 'lookups in a row');
    }
    const hops: Hop[] = [];
    let table: Table = this.view.root;
    for (const step of steps) {
      const hop = this.#hop(table, step);
      if (!hop) throw place.invalid(`${this.#describe(table)} has no lookup ${quote(step)}.`);
      hops.push(hop);
      table = hop.table;
    }
    if (this.view.parentCount > LIMITS.lookups) throw place.tooComplex(LIMITS.lookups, 'lookups');
    const member = this.#definedField(table, last) ?? this.#systemField(table, last);
    if (!member) throw place.invalid(`${this.#describe(table)} has no field ${quote(last)}.`);
    return { ...member, key: `${table.alias}.${member.name}`, hops, isAggregate: false, place };
  }

  /** A path may start with the queried object's alias or name. */
  #withoutPrefix(steps: string[]): string[] {
    const [first = '', ...rest] = steps;
    if (rest.length === 0) return steps;
    if (sameName(first, this.objectAlias ?? '') && first) return rest;
    const { root } = this.view;
    return sameName(first, root.object.name) && !this.#hop(root, first) ? rest : steps;
  }

  /** Of an object that is out of the viewer's reach, not even the fields' names are told. */
  #objectOf({ object }: Table): ObjectRecord | undefined {
    return object && objectAccess(this.viewer, object.name)?.object;
  }

  #describe(table: Table): string {
    return this.#objectOf(table)?.name ?? 'This lookup';
  }

  #hop(table: Table, step: string): Hop | undefined {
    const object = this.#objectOf(table);
    if (!object) return undefined;
    for (const field of object.fields.fields.filter(({ type }) => type === 'lookup')) {
      const name = relationshipNames(field).find((each) => sameName(each, step));
      if (name) return { name, table: this.view.parent(table, field) };
    }
    return undefined;
  }

  #definedField(table: Table, name: string): Member | undefined {
    const object = this.#objectOf(table);
    const field = object?.fields.fields.find((each) => sameName(each.name, name));
    if (!object || !field) return undefined;
    const stored = this.view.field({ ...table, object }, field);
    // In SOQL a checkbox is never empty.
    const value = field.type === 'checkbox' ? sql`coalesce(${stored}, 'false')` : stored;
    return { name: field.name, type: field.type, value };
  }

  #systemField(table: Table, name: string): Member | undefined {
    const { view } = this;
    switch (name.toLowerCase()) {
      case 'id':
        return { name: 'Id', type: 'lookup', value: view.system(table, 'id') };
      case 'name':
        return { name: 'Name', type: 'text', value: view.name(table) };
      case 'createddate':
        return { name: 'CreatedDate', type: 'datetime', value: view.system(table, 'created_at') };
      case 'lastmodifieddate': {
        const value = view.system(table, 'updated_at');
        return { name: 'LastModifiedDate', type: 'datetime', value };
      }
      default:
        return undefined;
    }
  }
}

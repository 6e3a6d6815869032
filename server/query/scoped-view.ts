import { sql, type SelectQueryBuilder } from 'kysely';
import { accessibleObjects } from '../access/apps.js';
import { column, fieldValue } from '../access/field-sql.js';
import { isVisibleRecord, visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { objectType, type FieldDefinition, type ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import type { Row } from '../platform/database/long-reads/read.js';
import type { Predicate } from '../platform/database/sql.js';
import type { Expression } from './values.js';

function nameFieldOf({ fields: { fields } }: ObjectRecord): FieldDefinition | undefined {
  const texts = fields.filter(({ type }) => type === 'text');
  return texts.find(({ name }) => name.toLowerCase() === 'name') ?? texts[0];
}

/** The queried records, or those that a chain of lookups leads to. */
export interface Table {
  alias: string;
  /** Absent behind a lookup that may point to any object. */
  object?: ObjectRecord;
}

export type RecordTable = Required<Table>;
export type SystemColumn = 'id' | 'object' | 'created_at' | 'updated_at';

/** The parts of a query over a view. They may refer only to what the view has handed out. */
export interface Clauses {
  select: readonly Expression[];
  where?: Predicate;
  groupBy?: readonly Expression[];
  having?: Predicate;
  orderBy?: readonly Expression[];
  limit: number;
  offset?: number;
}

/** The cells of a row, in the order of `Clauses.select`. */
export function cellsOf(row: Row): Row[string][] {
  return Object.values(row);
}

/**
 * One object's records as a viewer may read them, with a column for each value asked for. A hidden
 * record is no row, and no parent either, so nothing built on the view can tell that it exists.
 */
export class ScopedView {
  readonly root: RecordTable;
  readonly #columns = new Map<string, { alias: string; value: Expression }>();
  readonly #parents = new Map<string, { table: Table; on: Predicate }>();

  constructor(
    private readonly viewer: Viewer,
    object: ObjectRecord,
  ) {
    this.root = { alias: 'records', object };
  }

  get parentCount(): number {
    return this.#parents.size;
  }

  system({ alias }: Table, name: SystemColumn): Expression {
    return this.#expose(`${alias}:${name}`, column(alias, name));
  }

  field(table: RecordTable, field: FieldDefinition): Expression {
    if (field.type === 'lookup') return this.system(this.parent(table, field), 'id');
    const { alias, object } = table;
    return this.#expose(`${alias}.${field.name}`, fieldValue(object.name, field, alias));
  }

  /** What a record is called: its name field, or else its id. */
  name({ alias, object }: Table): Expression {
    const objects = object ? [object] : accessibleObjects(this.viewer).map((each) => each.object);
    const names = objects.flatMap((each) => {
      const field = nameFieldOf(each);
      if (!field) return [];
      return sql`when ${sql.lit(each.name)} then ${fieldValue(each.name, field, alias)}`;
    });
    const id = column(alias, 'id');
    const name = sql`coalesce(case ${column(alias, 'object')} ${sql.join(names, sql` `)} end, ${id})`;
    return this.#expose(`${alias}:name`, names.length > 0 ? name : id);
  }

  parent({ alias: from, object }: RecordTable, lookup: FieldDefinition): Table {
    const key = `${from}.${lookup.name}`;
    const known = this.#parents.get(key);
    if (known) return known.table;
    const { referenceTo } = lookup;
    const alias = `parent${this.#parents.size}`;
    const target = referenceTo && this.viewer.metadata.get(objectType, referenceTo);
    const table = { alias, object: target || undefined };
    const on: Predicate = sql`${column(alias, 'id')} = ${fieldValue(object.name, lookup, from)}
      and ${isVisibleRecord(this.viewer, { object: referenceTo, table: alias })}`;
    this.#parents.set(key, { table, on });
    return table;
  }

  query(db: Database, clauses: Clauses): SelectQueryBuilder<object, never, Row> {
    const { select, where, groupBy = [], having, orderBy = [], limit, offset = 0 } = clauses;
    let query = db
      .selectFrom(this.#rows(db).as('scoped'))
      .select(select.map((value, index) => value.as(`cell${index}`)));
    if (where) query = query.where(where);
    for (const key of groupBy) query = query.groupBy(key);
    if (having) query = query.having(having);
    for (const term of orderBy) query = query.orderBy(term);
    return query.limit(limit).offset(offset) as SelectQueryBuilder<object, never, Row>;
  }

  #rows(db: Database) {
    let rows = visibleRecords(db, this.viewer, this.root.object.name);
    for (const { table, on } of this.#parents.values()) {
      rows = rows.leftJoin(`records as ${table.alias}`, (join) => join.on(on)) as typeof rows;
    }
    const columns = [...this.#columns.values()].map(({ alias, value }) => value.as(alias));
    return rows.select([sql`1`.as('present'), ...columns]);
  }

  #expose(key: string, value: Expression): Expression {
    const exposed = this.#columns.get(key) ?? { alias: `value${this.#columns.size}`, value };
    this.#columns.set(key, exposed);
    return sql.ref(`scoped.${exposed.alias}`);
  }
}

import { sql, type SelectQueryBuilder } from 'kysely';
import { column } from '../access/field-sql.js';
import { readableValue, storedTarget } from '../access/lookups.js';
import { isVisibleRecord, visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { objectType, type FieldDefinition, type ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import type { Row } from '../platform/database/long-reads/read.js';
import type { Predicate } from '../platform/database/sql.js';
import { objectsOf } from '../records/lookups.js';
import { recordName } from '../records/names.js';
import type { Expression } from './values.js';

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

  field({ alias, object }: RecordTable, field: FieldDefinition): Expression {
    return this.#expose(
      `${alias}.${field.name}`,
      readableValue(this.viewer, object.name, field, alias),
    );
  }

  /** What a record is called: its name field, or else its id. */
  name({ alias, object }: Table): Expression {
    const objects = object ? [object] : objectsOf(this.viewer);
    return this.#expose(`${alias}:name`, recordName(objects, alias));
  }

  parent({ alias: from }: Table, lookup: FieldDefinition): Table {
    const key = `${from}.${lookup.name}`;
    const known = this.#parents.get(key);
    if (known) return known.table;
    const { referenceTo } = lookup;
    const alias = `parent${this.#parents.size}`;
    const target = referenceTo && this.viewer.metadata.get(objectType, referenceTo);
    const table = { alias, object: target || undefined };
    const on: Predicate = sql`${column(alias, 'id')} = ${storedTarget(lookup, from)}
      and ${isVisibleRecord(this.viewer, { object: referenceTo, table: alias })}`;
    this.#parents.set(key, { table, on });
    return table;
  }

  query(db: Database, clauses: Clauses): SelectQueryBuilder<object, never, Row> {
    const { select, where, groupBy = [], having, orderBy = [] } = clauses;
    let query = db
      .selectFrom(this.#rows(db).as('scoped'))
      .select(select.map((value, index) => value.as(`cell${index}`)));
    if (where) query = query.where(where);
    for (const key of groupBy) query = query.groupBy(key);
    if (having) query = query.having(having);
    for (const term of orderBy) query = query.orderBy(term);
    return query as SelectQueryBuilder<object, never, Row>;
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

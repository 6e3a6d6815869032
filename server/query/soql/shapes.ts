import type { Scalar } from '../../metadata/field-types.js';
import type { Row } from '../../platform/database/long-reads/read.js';
import type { QueryRecord } from '../schemas.js';
import type { ScopedView, Table } from '../scoped-view.js';
import { readCell, readFigure, type Expression } from '../values.js';
import { resultKeys, type Selected } from './selection.js';
import type { Term } from './terms.js';

type Cells = Row[string][];

/** What to select, and how a row of it becomes a record as Salesforce shapes one. */
export interface Shape {
  select: Expression[];
  toRecord(cells: Cells): QueryRecord;
}

function valueOf({ type, key }: Term, cell: Row[string] | undefined): Scalar | null {
  if (type === 'datetime' && typeof cell === 'string') return cell.replace(/Z$/, '+0000');
  return /^(SUM|AVG)\(/.test(key) ? readFigure(cell) : readCell(cell, type);
}

export function aggregateShape(selected: readonly Selected[]): Shape {
  const keys = resultKeys(selected);
  return {
    select: selected.map(({ value }) => value),
    toRecord: (cells) => ({
      attributes: { type: 'AggregateResult' },
      ...Object.fromEntries(selected.map((term, at) => [keys[at], valueOf(term, cells[at])])),
    }),
  };
}

type Reader<Value> = (cells: Cells) => Value;

export function recordShape(view: ScopedView, selected: readonly Selected[]): Shape {
  const select: Expression[] = [];

  function cellOf(value: Expression): Reader<Row[string] | undefined> {
    const index = select.push(value) - 1;
    return (cells) => cells[index];
  }

  /** `terms` are those that lie `depth` or more lookups away, on the path through `table`. */
  function recordOf(table: Table, terms: readonly Term[], depth: number, withId = false) {
    const id = cellOf(view.system(table, 'id'));
    const type = cellOf(view.system(table, 'object'));
    const members = new Map<string, Reader<unknown>>(withId ? [['Id', id]] : []);
    const parents = new Set<string>();
    for (const term of terms) {
      const hop = term.hops[depth];
      const name = hop?.name ?? term.name ?? '';
      if (parents.has(name)) continue;
      if (hop) {
        // A lookup may share its name with its parent. The parent then takes it, and holds the id.
        const isShared = terms.some((each) => each.hops.length === depth && each.name === name);
        const beyond = terms.filter(({ hops }) => hops[depth]?.name === name);
        members.set(name, recordOf(hop.table, beyond, depth + 1, isShared));
        parents.add(name);
      } else {
        const cell = cellOf(term.value);
        members.set(name, (cells) => valueOf(term, cell(cells)));
      }
    }
    return (cells: Cells): QueryRecord | null => {
      if (id(cells) === null) return null;
      const url = `/api/v1/records/${encodeURIComponent(String(id(cells)))}`;
      const values = [...members].map(([name, read]) => [name, read(cells)]);
      return { attributes: { type: String(type(cells)), url }, ...Object.fromEntries(values) };
    };
  }

  for (const { alias, name, place } of selected) {
    if (name === undefined) throw place.invalid('A date function can be selected only if grouped.');
    if (alias) throw place.invalid('Only a query with aggregates or groups can use aliases.');
  }
  // The queried record is always there; only a parent can be null.
  return { select, toRecord: recordOf(view.root, selected, 0) as Shape['toRecord'] };
}

import { sql } from 'kysely';
import { requireObject } from '../access/apps.js';
import { compileFilter } from '../access/filter-sql.js';
import type { Viewer } from '../access/viewer.js';
import type { Scalar } from '../metadata/field-types.js';
import { findField, type FieldDefinition } from '../metadata/types/object.js';
import type { Row } from '../platform/database/long-reads/read.js';
import { refused } from '../platform/errors.js';
import { cellsOf, ScopedView, type Clauses } from '../query/scoped-view.js';
import { aggregate, ordering, readCell, readFigure, type Expression } from '../query/values.js';
import type { Services } from '../services.js';
import { grandTotal } from './grand-total.js';
import {
  layoutOf,
  MAX_REPORT_ROWS,
  reportProblems,
  type Aggregate,
  type ReportDefinition,
} from './report-type.js';
import type { ReportColumn, ReportResult } from './schemas.js';

interface Column extends ReportColumn {
  value: Expression;
}

interface FieldColumn extends Column {
  /** What tells groups apart. Two records of one name make two groups. */
  keys: Expression[];
}

interface FigureColumn extends Column {
  total: Expression;
}

type Shape = Pick<Clauses, 'select' | 'groupBy' | 'orderBy'>;

const FUNCTION_NAMES = {
  count: 'Count',
  sum: 'Sum',
  avg: 'Average',
  min: 'Minimum',
  max: 'Maximum',
};

function requireField(view: ScopedView, name: string): FieldDefinition {
  const field = findField(view.root.object, name);
  if (!field) throw new Error(`A report was run without checking its field ${name}.`);
  return field;
}

function fieldColumn(view: ScopedView, name: string): FieldColumn {
  const field = requireField(view, name);
  const column = { field: name, fn: null, label: field.label ?? name, type: field.type };
  const parent = field.type === 'lookup' && view.parent(view.root, field);
  const value = parent ? view.name(parent) : view.field(view.root, field);
  return { ...column, value, keys: parent ? [value, view.system(parent, 'id')] : [value] };
}

function figureColumn(view: ScopedView, { fn, field: name }: Aggregate): FigureColumn {
  const field = name === undefined ? undefined : requireField(view, name);
  const value = field ? view.field(view.root, field) : sql`*`;
  return {
    field: name ?? null,
    fn,
    label: field ? `${FUNCTION_NAMES[fn]} of ${field.label ?? name}` : FUNCTION_NAMES[fn],
    type: field && fn !== 'count' ? field.type : 'number',
    value: aggregate(fn, value),
    total: grandTotal(fn, value),
  };
}

function orderedBy({ value, type }: Column, descending = false): Expression {
  return ordering(value, type === 'lookup' ? 'text' : type, { descending, nullsLast: true });
}

function read({ fn, type }: Column, cell: Row[string] | undefined): Scalar | null {
  if (fn === 'count') return cell ?? 0;
  return fn === 'sum' || fn === 'avg' ? readFigure(cell) : readCell(cell, type);
}

function summary(groups: FieldColumn[], figures: FigureColumn[]): Shape {
  const keys = groups.flatMap((group) => group.keys);
  const byName = groups.flatMap((group) => [orderedBy(group), ...group.keys]);
  return {
    select: [...groups, ...figures].map(({ value }) => value).concat(figures.map((f) => f.total)),
    groupBy: keys,
    orderBy: byName,
  };
}

function listing(view: ScopedView, fields: FieldColumn[]): Shape {
  return {
    select: fields.map(({ value }) => value),
    orderBy: [view.system(view.root, 'created_at'), view.system(view.root, 'id')],
  };
}

/** Runs a report on the records that the viewer can see. */
export async function runReport(
  { db, longReads }: Services,
  viewer: Viewer,
  definition: ReportDefinition,
  maxRows = MAX_REPORT_ROWS,
): Promise<ReportResult> {
  const { object } = requireObject(viewer, definition.object);
  const [problem] = reportProblems(definition, object, viewer.metadata);
  if (problem) throw refused('invalid_report', problem);

  const { filter, sort, limit = maxRows } = definition;
  const view = new ScopedView(viewer, object);
  const layout = layoutOf(definition);
  const fields = layout.fields.map((name) => fieldColumn(view, name));
  const figures = layout.aggregates.map((each) => figureColumn(view, each));
  const columns = [...fields, ...figures];
  const shape = figures.length > 0 ? summary(fields, figures) : listing(view, fields);
  const { select, groupBy, orderBy = [] } = shape;
  const sorted = sort && columns[sort.column];
  const valueOf = (field: FieldDefinition): Expression => view.field(view.root, field);
  const query = view.query(db, {
    select,
    where: filter
      ? compileFilter(filter, { object, user: viewer.user, valueOf, ignoreCase: true })
      : undefined,
    groupBy,
    orderBy: sorted ? [orderedBy(sorted, sort.descending), ...orderBy] : orderBy,
  });

  const rows = (await longReads.rows(viewer.user.id, query.limit(limit + 1))).map(cellsOf);
  const totals = figures.map((figure, index) => read(figure, rows[0]?.[columns.length + index]));
  return {
    columns: columns.map(({ field, fn, label, type }) => ({ field, fn, label, type })),
    rows: rows.slice(0, limit).map((row) => columns.map((each, index) => read(each, row[index]))),
    totals: figures.length > 0 ? [...fields.map(() => null), ...totals] : null,
    truncated: rows.length > limit,
  };
}

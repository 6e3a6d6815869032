import { z } from 'zod';
import type { FieldType } from '../metadata/field-types.js';
import { Filter, filterProblems } from '../metadata/filter.js';
import type { Metadata } from '../metadata/snapshot.js';
import { defineType } from '../metadata/type.js';
import { findField, objectType, type ObjectRecord } from '../metadata/types/object.js';
import { quote } from '../platform/text.js';

export const MAX_REPORT_ROWS = 2000;
const MAX_GROUPINGS = 2;
const MAX_COLUMNS = 50;

export const Aggregate = z.strictObject({
  fn: z.enum(['count', 'sum', 'avg', 'min', 'max']),
  field: z.string().optional().describe('Without it, `count` counts records.'),
});
export type Aggregate = z.infer<typeof Aggregate>;

export const ReportDefinition = z.strictObject({
  object: z.string(),
  description: z.string().max(1000).default(''),
  filter: Filter.nullable().default(null),
  groupBy: z.array(z.string()).max(MAX_GROUPINGS).default([]),
  aggregates: z.array(Aggregate).max(MAX_COLUMNS).default([]),
  columns: z
    .array(z.string())
    .max(MAX_COLUMNS)
    .default([])
    .describe('The fields of a report that lists records: one with no groups or aggregates.'),
  chart: z.enum(['bar', 'line', 'doughnut']).nullable().default(null),
  sort: z
    .strictObject({
      column: z.int().min(0).describe("The result's column, counted from 0."),
      descending: z.boolean().default(false),
    })
    .optional(),
  limit: z.int().min(1).max(MAX_REPORT_ROWS).optional(),
});
export type ReportDefinition = z.infer<typeof ReportDefinition>;

const FIELD_TYPES: Partial<Record<Aggregate['fn'], readonly FieldType[]>> = {
  sum: ['number'],
  avg: ['number'],
  min: ['number', 'date'],
  max: ['number', 'date'],
};

/** What the result shows: fields, which are groups if aggregates follow them. */
export function layoutOf({ groupBy, aggregates, columns }: ReportDefinition): {
  fields: string[];
  aggregates: Aggregate[];
} {
  if (aggregates.length > 0) return { fields: groupBy, aggregates };
  if (groupBy.length > 0) return { fields: groupBy, aggregates: [{ fn: 'count' }] };
  return { fields: columns, aggregates };
}

function aggregateProblem({ fn, field }: Aggregate, object: ObjectRecord): string | undefined {
  if (field === undefined) return fn === 'count' ? undefined : `"${fn}" needs a field.`;
  const type = findField(object, field)?.type;
  if (!type) return `${object.name} has no field ${quote(field)}.`;
  const fits = FIELD_TYPES[fn]?.includes(type) ?? true;
  return fits ? undefined : `"${fn}" does not apply to ${field}, whose type is ${type}.`;
}

/** Everything that keeps a report from running on its object. */
export function* reportProblems(
  definition: ReportDefinition,
  object: ObjectRecord,
  metadata: Metadata,
): Generator<string> {
  const { filter, sort } = definition;
  if (filter) yield* filterProblems(filter, object, metadata);
  for (const list of ['groupBy', 'columns'] as const) {
    for (const name of definition[list].filter((name) => !findField(object, name))) {
      yield `${list}: ${object.name} has no field ${quote(name)}.`;
    }
  }
  for (const aggregate of definition.aggregates) {
    const problem = aggregateProblem(aggregate, object);
    if (problem) yield `aggregates: ${problem}`;
  }
  const { fields, aggregates } = layoutOf(definition);
  const width = fields.length + aggregates.length;
  if (width === 0) yield 'A report needs at least one column, grouping or aggregate.';
  else if (sort && sort.column >= width) yield `sort: the columns are numbered 0 to ${width - 1}.`;
}

export const reportType = defineType({
  name: 'Report',
  fields: ReportDefinition,
  references: { object: 'Object' },
  *check({ fields }, metadata) {
    const object = metadata.get(objectType, fields.object);
    if (object) yield* reportProblems(fields, object, metadata);
  },
});

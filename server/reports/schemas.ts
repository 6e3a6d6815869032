import { z } from 'zod';
import { FieldType, Scalar } from '../metadata/field-types.js';
import { Aggregate, ReportDefinition } from './report-type.js';

export const Report = ReportDefinition.extend({ name: z.string(), label: z.string() });
export type Report = z.infer<typeof Report>;

export const ReportColumn = z.object({
  field: z.string().nullable(),
  fn: Aggregate.shape.fn.nullable(),
  label: z.string(),
  type: FieldType,
});
export type ReportColumn = z.infer<typeof ReportColumn>;

const Cells = z.array(Scalar.nullable());

export const ReportResult = z.object({
  columns: z.array(ReportColumn),
  rows: z.array(Cells).describe("A lookup's cell holds the name of the record it points to."),
  totals: Cells.nullable().describe('The aggregates over all groups. Null in a list of records.'),
  truncated: z.boolean().describe('Whether more rows match than are returned.'),
});
export type ReportResult = z.infer<typeof ReportResult>;

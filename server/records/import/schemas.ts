import { z } from 'zod';
import { DATE_ORDERS } from '../../readers/dates.js';
import { DECIMAL_MARKS } from '../../readers/numbers.js';
import { QueryFlag, Value } from '../schemas.js';

export const ReadingOptions = z.object({
  encoding: z.string().max(40).optional().describe('Where it is not Unicode or Windows-1252.'),
  decimal: z.enum(DECIMAL_MARKS).optional().describe('Settles a cell such as 1,234.'),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('Settles a cell such as 01/02/2024.'),
});
export type ReadingOptions = z.infer<typeof ReadingOptions>;

export const ImportOptions = ReadingOptions.extend({
  skipUnknownColumns: QueryFlag.describe('Otherwise a column that is no field fails the import.'),
  adoptFiles: QueryFlag.describe("Takes over the host's ids that have files."),
  dryRun: QueryFlag.describe('Checks and counts, and changes nothing.'),
});
export type ImportOptions = z.infer<typeof ImportOptions>;

export const ImportProblem = z.object({
  row: z.number().nullable().describe('As a spreadsheet numbers it.'),
  column: z.string().nullable(),
  problem: z.string(),
});
export type ImportProblem = z.infer<typeof ImportProblem>;

export const ImportPreview = z.object({
  encoding: z.string(),
  separator: z.string(),
  columns: z.array(z.object({ header: z.string(), field: z.string().nullable() })),
  rows: z.array(z.array(Value)).describe('The first sound rows.'),
  rowCount: z.number(),
  problems: z.array(ImportProblem),
});
export type ImportPreview = z.infer<typeof ImportPreview>;

export const RecordImport = z
  .object({
    id: z.string(),
    status: z.enum(['Pending', 'InProgress', 'Succeeded', 'Failed']),
    done: z.boolean(),
    success: z.boolean(),
    processed: z.number().describe('Rows read so far.'),
    total: z.number().nullable().describe('Null until every row has been read.'),
    created: z.number(),
    updated: z.number(),
    unchanged: z.number(),
    skippedColumns: z.array(z.string()),
    problems: z.array(ImportProblem),
  })
  .meta({ id: 'RecordImport' });
export type RecordImport = z.infer<typeof RecordImport>;

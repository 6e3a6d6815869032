import { z } from 'zod';
import {
  Change,
  Confirmations,
  MAX_DEPLOYMENT_RECORDS,
  StoredRecord,
} from '../deployments/schemas.js';
import { FieldType, Scalar } from '../metadata/field-types.js';
import { Filter } from '../metadata/filter.js';
import { PageFields } from '../metadata/types/page.js';

const PageHeading = z.object({ name: z.string(), label: z.string(), description: z.string() });
export type PageHeading = z.infer<typeof PageHeading>;

export const PageList = z.object({ pages: z.array(PageHeading) });

export const Page = PageHeading.extend({
  ...PageFields.shape,
  building: z.boolean().describe('Whether design visibility and row permissions are lifted.'),
}).meta({ id: 'Page' });
export type Page = z.infer<typeof Page>;

export const PageViewQuery = z
  .object({
    embedded: z.stringbool().default(false).describe('Applies `Private` rules only.'),
    record: z.string().max(255).optional().describe('The record whose page this is.'),
  })
  .catchall(z.union([z.string(), z.boolean()]).optional())
  .describe('`filter.NAME=VALUE` chooses a value in a page filter.');
export type PageViewQuery = z.infer<typeof PageViewQuery>;

export const FilterOptions = z.object({
  type: FieldType,
  values: z.array(Scalar),
  truncated: z.boolean(),
});
export type FilterOptions = z.infer<typeof FilterOptions>;

const DraftChange = Change.extend({
  base: StoredRecord.nullable().describe('Production’s record when the draft began.'),
  conflict: z.boolean().describe('Whether production has changed since.'),
});
export type DraftChange = z.infer<typeof DraftChange>;

export const Staging = z.object({ version: z.number(), changes: z.array(DraftChange) });
export type Staging = z.infer<typeof Staging>;

const Keys = z.array(z.object({ type: z.string(), name: z.string() })).max(MAX_DEPLOYMENT_RECORDS);

export const DraftChoice = z.strictObject({
  only: Keys.optional().describe('Without it, every draft that the caller may deploy.'),
  version: z.int().min(0).optional().describe('Refuse if staging is no longer at it.'),
});
export type DraftChoice = z.infer<typeof DraftChoice>;

export const PublishRequest = DraftChoice.extend({
  overwrite: Keys.optional().describe('Drafts that replace a change made in production since.'),
  checkOnly: z.boolean().optional(),
  confirm: Confirmations,
}).refine(({ overwrite, version }) => !overwrite?.length || version !== undefined, {
  path: ['overwrite'],
  error: 'needs the version at which the differences were read',
});
export type PublishRequest = z.infer<typeof PublishRequest>;

export const RowCountRequest = z.strictObject({
  object: z.string(),
  proposal: z
    .strictObject({ name: z.string(), group: z.string(), filter: Filter })
    .optional()
    .describe('A row permission to count in place of the one with this name.'),
});
export type RowCountRequest = z.infer<typeof RowCountRequest>;

const GroupRows = z.object({
  name: z.string(),
  label: z.string(),
  members: z.number(),
  filtered: z.boolean().describe('False where the group gets the object’s `defaultRows`.'),
  rows: z
    .object({ least: z.number(), most: z.number() })
    .nullable()
    .describe('Over the members, where a filter reads the user. Null if it then has none.'),
  sampled: z.boolean().describe('Whether only some of the members were counted.'),
});
export type GroupRows = z.infer<typeof GroupRows>;

export const RowCounts = z.object({
  total: z.number(),
  uncounted: z
    .number()
    .describe('Rows that app access or record visibility hides from the caller.'),
  defaultRows: z.enum(['all', 'none']),
  groups: z.array(GroupRows),
});
export type RowCounts = z.infer<typeof RowCounts>;

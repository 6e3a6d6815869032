import { z } from 'zod';
import { Filter } from '../filter.js';
import { ApiName, defineType, type MetadataRecord } from '../type.js';
import { pageProblems } from './page-checks.js';

const MAX_PAGE_FILTERS = 10;
const MAX_TABLE_COLUMNS = 20;
const MAX_TEXT_LENGTH = 10_000;

const Title = z.string().max(255);
const Choices = z.array(z.string().max(255)).min(1, 'must list at least one').max(200);

export const Visibility = z
  .discriminatedUnion('type', [
    z.strictObject({ type: z.literal('Public') }),
    z.strictObject({ type: z.literal('Private') }),
    z.strictObject({ type: z.literal('Filter'), filter: z.string(), values: Choices }),
    z.strictObject({ type: z.literal('Groups'), groups: Choices }),
  ])
  .meta({ id: 'DesignVisibility' });
export type Visibility = z.infer<typeof Visibility>;

const part = {
  id: ApiName.describe('Unique within the page.'),
  title: Title.default(''),
  visibility: Visibility.default({ type: 'Public' }),
};

const tile = { ...part, width: z.enum(['third', 'half', 'full']).default('half') };

const dataTile = {
  ...tile,
  object: z.string(),
  filter: Filter.nullable().default(null),
  recordField: z
    .string()
    .nullable()
    .default(null)
    .describe('A lookup field. On a record’s page, only rows that point at the record count.'),
};

const Measure = z
  .strictObject({ fn: z.enum(['count', 'sum', 'avg', 'min', 'max']), field: z.string().optional() })
  .default({ fn: 'count' });

export const Tile = z
  .discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('figure'), ...dataTile, measure: Measure }),
    z.strictObject({
      kind: z.literal('chart'),
      ...dataTile,
      chart: z.enum(['bar', 'line']).default('bar'),
      groupBy: z.string(),
      measure: Measure,
    }),
    z.strictObject({
      kind: z.literal('table'),
      ...dataTile,
      columns: z.array(z.string()).min(1, 'must list at least one').max(MAX_TABLE_COLUMNS),
      sortBy: z.string().nullable().default(null).describe('One of the columns.'),
      descending: z.boolean().default(false),
      rows: z.int().min(1).max(200).default(10),
    }),
    z.strictObject({ kind: z.literal('text'), ...tile, text: z.string().max(MAX_TEXT_LENGTH) }),
    z.strictObject({
      kind: z.literal('files'),
      ...tile,
      recordId: Title.nullable().default(null).describe('Without it, the page’s own record.'),
      storageMode: z.enum(['Standard', 'Isolated']).default('Standard'),
    }),
  ])
  .meta({ id: 'Tile' });
export type Tile = z.infer<typeof Tile>;
export type DataTile = Extract<Tile, { object: string }>;

function container<Kind extends string, Child extends z.ZodType>(kind: Kind, child: Child) {
  return z.strictObject({ kind: z.literal(kind), ...part, parts: z.array(child).default([]) });
}

const Section = container('section', Tile);
const Subpage = container('page', Tile);
const Subchapter = container('subchapter', Subpage);
const Chapter = container('chapter', z.discriminatedUnion('kind', [Subchapter, Subpage]));
export type Container = z.infer<
  typeof Section | typeof Subpage | typeof Subchapter | typeof Chapter
>;
export type Part = Container | Tile;

const PageFilter = z.strictObject({
  name: ApiName,
  label: Title.default(''),
  object: z.string(),
  field: z.string(),
});
export type PageFilter = z.infer<typeof PageFilter>;

export const PageFields = z.strictObject({
  description: z.string().max(1000).default(''),
  app: z.string().nullable().default(null).describe('Without it, the page is for every user.'),
  filters: z.array(PageFilter).max(MAX_PAGE_FILTERS).default([]),
  parts: z
    .array(z.discriminatedUnion('kind', [Section, Chapter]))
    .default([])
    .describe('The sections of the home, and the chapters.'),
});
export type PageFields = z.infer<typeof PageFields>;
export type PageRecord = MetadataRecord<PageFields>;

export const pageType = defineType<PageFields>({
  name: 'Page',
  fields: PageFields,
  references: { app: 'App' },
  check: ({ fields }, metadata) => pageProblems(fields, metadata),
});

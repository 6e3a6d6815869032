import { z } from 'zod';
import { mayReadType, requireMetadataReader } from '../access/metadata.js';
import { holdsHiddenContent } from '../access/pages.js';
import { route } from '../http/route.js';
import { refused } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { categoriesInUse } from './categories.js';
import { CategoryList, MetadataList } from './schemas.js';

export const metadataRoutes = [
  route('GET /metadata', {
    summary: 'Read the metadata records of one type, or all that the caller may read',
    query: z.object({
      type: z.string().optional(),
      drafts: z
        .stringbool()
        .default(true)
        .describe('In staging, `false` gives production’s records.'),
    }),
    response: MetadataList,
    async handle({ caller, query }, { db, metadata, metadataTypes }) {
      const type = query.type || undefined;
      requireMetadataReader(caller, type);
      if (type && !metadataTypes.has(type)) {
        throw refused('unknown_type', `There is no metadata type ${quote(type)}.`);
      }
      const source = query.drafts ? caller.metadata : await metadata.current(db);
      const readable = source.records.filter(
        (record) => record.type === (type ?? record.type) && mayReadType(caller, record.type),
      );
      // Part of a page could be deployed back over the whole, so such a page is left out.
      const withheld = readable.filter((record) => holdsHiddenContent(caller, record));
      return {
        version: source.version,
        records: readable.filter((record) => !withheld.includes(record)),
        withheld: withheld.map(({ type, name }) => ({ type, name })),
      };
    },
  }),

  route('GET /categories', {
    summary: 'List the categories that have rules or files',
    response: CategoryList,
    async handle({ caller }, { db }) {
      requireMetadataReader(caller, 'VisibilityRule');
      const inUse = await categoriesInUse(db, caller.metadata);
      const categories = inUse.map(({ category, ...rest }) => ({ name: category.name, ...rest }));
      return { categories };
    },
  }),
];

import { z } from 'zod';
import { mayReadType, requireMetadataReader } from '../access/metadata.js';
import { route } from '../http/route.js';
import { refused } from '../platform/errors.js';
import { quote } from '../platform/text.js';
import { categoriesInUse } from './categories.js';
import { CategoryList, MetadataList } from './schemas.js';

export const metadataRoutes = [
  route('GET /metadata', {
    summary: 'Read the metadata records of one type, or all that the caller may read',
    query: z.object({ type: z.string().optional() }),
    response: MetadataList,
    handle({ caller, query }, { metadataTypes }) {
      const type = query.type || undefined;
      requireMetadataReader(caller, type);
      if (type && !metadataTypes.has(type)) {
        throw refused('unknown_type', `There is no metadata type ${quote(type)}.`);
      }
      const records = caller.metadata.records.filter(
        (record) => record.type === (type ?? record.type) && mayReadType(caller, record.type),
      );
      return { version: caller.metadata.version, records };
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

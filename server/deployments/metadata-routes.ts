import { z } from 'zod';
import { mayReadType, requireMetadataReader } from '../access/metadata.js';
import { route } from '../http/route.js';
import { refused } from '../platform/errors.js';
import { compareText, quote } from '../platform/text.js';
import { filesByCategory, rulesByCategory } from './categories.js';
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
      const files = await filesByCategory(db, { withTrash: false });
      const rulesOf = rulesByCategory(caller.metadata);
      const categories = caller.metadata.categories
        .filter(({ id, key }) => rulesOf.has(key) || files.get(id))
        .sort((a, b) => compareText(a.key, b.key))
        .map(({ id, key, name }) => {
          const rules = (rulesOf.get(key) ?? []).map(({ fields }) => fields);
          return {
            name,
            description: rules.find(({ description }) => description)?.description ?? '',
            active: rules.some(({ active }) => active),
            files: files.get(id) ?? 0,
          };
        });
      return { categories };
    },
  }),
];

import { z } from 'zod';
import { FileInfo } from '../files/schemas.js';
import { MAX_QUERY_LENGTH } from '../files/search/words.js';
import { PageQuery } from '../platform/paging.js';
import { HeldRecord } from '../records/schemas.js';

export const SearchQuery = z.object({
  q: z.string().max(MAX_QUERY_LENGTH).default(''),
  limit: PageQuery.shape.limit,
});

export const FoundFile = FileInfo.extend({
  recordId: z.string().nullable().describe("One of the file's records. Null in the library."),
});
export type FoundFile = z.infer<typeof FoundFile>;

export const SearchResults = z.object({ files: z.array(FoundFile), records: z.array(HeldRecord) });
export type SearchResults = z.infer<typeof SearchResults>;

import { route } from '../http/route.js';
import { findFiles } from './files.js';
import { searchRecords } from './records.js';
import { SearchQuery, SearchResults } from './schemas.js';

export const searchRoutes = [
  route('GET /search', {
    summary: 'Search the files and records that the caller can see',
    query: SearchQuery,
    response: SearchResults,
    async handle({ caller, query, context }, services) {
      const files = await findFiles(services.db, caller, query);
      const records = await searchRecords(services, caller, query, context.req.raw.signal);
      return { files, records };
    },
  }),
];

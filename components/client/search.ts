import type { FoundFile, SearchResults } from '../../server/search/schemas.js';
import type { Abortable, ApiClient } from './client.js';

export type { FoundFile, SearchResults };

/** The records and files that the caller may see and that match `q`, at most `limit` of each. */
export function search(
  client: ApiClient,
  query: { q: string; limit?: number },
  options?: Abortable,
): Promise<SearchResults> {
  return client.get('/search', { ...options, query });
}

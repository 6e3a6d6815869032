import type { Abortable, ApiClient } from './client.js';
import type { HeldRecord } from './records.js';

export interface FoundFile {
  id: string;
  title: string;
  name: string;
  size: number;
  contentType: string;
  category: string | null;
  private: boolean;
  createdAt: string;
  recordId: string | null;
  snippet?: string;
}
export interface SearchResults {
  files: FoundFile[];
  records: HeldRecord[];
}

/** The records and files that the caller may see and that match `q`, at most `limit` of each. */
export function search(
  client: ApiClient,
  query: { q: string; limit?: number },
  options?: Abortable,
): Promise<SearchResults> {
  return client.get('/search', { ...options, query });
}

import type { ApiClient } from './client.js';
import type { BulkResult } from './files.js';

export const MOST_FILES_PER_BULK_REQUEST = 200;

export type BulkChange =
  { action: 'delete' | 'restore' } | { action: 'setCategory'; category: string | null };

/** Applies one change to many files. Each is checked by itself, and may be refused by itself. */
export function changeFiles(
  client: ApiClient,
  change: BulkChange,
  fileIds: string[],
): Promise<BulkResult> {
  return client.post('/files/bulk', { json: { ...change, fileIds } });
}

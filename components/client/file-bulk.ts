import type { BulkRequest } from '../../server/files/schemas.js';
import type { ApiClient } from './client.js';
import type { BulkResult } from './files.js';

export const MOST_FILES_PER_BULK_REQUEST = 200;

type WithoutFiles<Request> = Request extends unknown ? Omit<Request, 'fileIds'> : never;

export type BulkChange = WithoutFiles<BulkRequest>;

/** Applies one change to many files. Each is checked by itself, and may be refused by itself. */
export function changeFiles(
  client: ApiClient,
  change: BulkChange,
  fileIds: string[],
): Promise<BulkResult> {
  return client.post('/files/bulk', { json: { ...change, fileIds } });
}

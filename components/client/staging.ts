import type {
  DraftChange,
  DraftChoice,
  GroupRows,
  PublishRequest,
  RowCountRequest,
  RowCounts,
  Staging,
} from '../../server/pages/schemas.js';
import type { Abortable, ApiClient } from './client.js';
import type { Deployment } from './deployments.js';

export type { DraftChange, GroupRows, RowCountRequest, RowCounts, Staging };

/** How staging differs from production. The client must be in staging. */
export function getStaging(client: ApiClient, options?: Abortable): Promise<Staging> {
  return client.get('/staging', options);
}

/** Enqueues one deployment of the drafts to production. */
export function publishDrafts(client: ApiClient, request: PublishRequest): Promise<Deployment> {
  return client.post('/staging/publish', { json: request });
}

export function discardDrafts(client: ApiClient, choice: DraftChoice): Promise<void> {
  return client.post('/staging/discard', { json: choice });
}

export function countRows(
  client: ApiClient,
  request: RowCountRequest,
  options?: Abortable,
): Promise<RowCounts> {
  return client.post('/access/row-counts', { ...options, json: request });
}

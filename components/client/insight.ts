import type { AccessReview, Explanation, Impact, Viewers } from '../../server/insight/schemas.js';
import type { Abortable, ApiClient } from './client.js';
import type { DeploymentRequest } from './deployments.js';

export type { AccessReview, Explanation, Impact, Viewers };

/** The file or the record that a question is about, by id. */
export type Subject = { file: string } | { record: string };

export type ImpactRequest =
  Pick<DeploymentRequest, 'records' | 'delete' | 'stage'> | { rollbackOf: string };

/** Who would gain and lose access through a deployment or a rollback. It changes nothing. */
export function previewImpact(
  client: ApiClient,
  request: ImpactRequest,
  options?: Abortable,
): Promise<Impact> {
  return client.post('/access/impact', { ...options, json: request });
}

export function explainAccess(
  client: ApiClient,
  user: string,
  subject: Subject,
  options?: Abortable,
): Promise<Explanation> {
  return client.get('/access/explain', { ...options, query: { user, ...subject } });
}

export function getViewers(
  client: ApiClient,
  subject: Subject,
  options?: Abortable,
): Promise<Viewers> {
  return client.get('/access/viewers', { ...options, query: subject });
}

export function getAccessReview(client: ApiClient, options?: Abortable): Promise<AccessReview> {
  return client.get('/access/review', options);
}

/** The role-by-category matrix as CSV. */
export function exportAccessReview(client: ApiClient): Promise<Response> {
  return client.send('GET', '/access/review.csv');
}

import type {
  Deployment,
  DeploymentRequest,
  MetadataList,
} from '../../server/deployments/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';
import { poll, type PollOptions } from './poll.js';

export type { Deployment, DeploymentRequest };

type StoredRecord = MetadataList['records'][number];

export interface MetadataRecord<Fields = StoredRecord['fields']> extends Omit<
  StoredRecord,
  'fields'
> {
  fields: Fields;
}

export interface Metadata<Fields = Record<string, unknown>> {
  /** Pass it as `baseVersion`, so that a deployment made in between is not overwritten. */
  version: number;
  records: MetadataRecord<Fields>[];
}

/** Enqueues a deployment. It has not been applied yet: see {@link pollDeployment}. */
export function deploy(
  client: ApiClient,
  request: DeploymentRequest,
  options?: Abortable,
): Promise<Deployment> {
  return client.post('/deployments', { json: request, signal: options?.signal });
}

export function getDeployment(
  client: ApiClient,
  id: string,
  options?: Abortable,
): Promise<Deployment> {
  return client.get(path`/deployments/${id}`, { signal: options?.signal });
}

/** Resolves once the deployment is done, whether it succeeded or failed. */
export function pollDeployment(
  client: ApiClient,
  id: string,
  options?: PollOptions<Deployment>,
): Promise<Deployment> {
  return poll(
    () => getDeployment(client, id, options),
    (deployment) => deployment.done,
    options,
  );
}

/** Enqueues a deployment and waits for its outcome. */
export async function deployAndWait(
  client: ApiClient,
  request: DeploymentRequest,
  options?: PollOptions<Deployment>,
): Promise<Deployment> {
  const { id } = await deploy(client, request, options);
  return pollDeployment(client, id, options);
}

/** Enqueues a new deployment that undoes the given one. */
export function rollBackDeployment(
  client: ApiClient,
  id: string,
  { confirm, signal }: Abortable & { confirm?: string[] } = {},
): Promise<Deployment> {
  return client.post(path`/deployments/${id}/rollback`, { json: { confirm }, signal });
}

/** Cancels a deployment that is still waiting in the queue. */
export function cancelDeployment(client: ApiClient, id: string): Promise<Deployment> {
  return client.post(path`/deployments/${id}/cancel`);
}

/** One page of deployments, newest first. */
export function listDeployments(
  client: ApiClient,
  query: { limit?: number; cursor?: string },
  options?: Abortable,
): Promise<{ deployments: Deployment[]; nextCursor: string | null }> {
  return client.get('/deployments', { ...options, query });
}

/** The deployed records of one type, or of every type that the caller may read. */
export function getMetadata<Fields = Record<string, unknown>>(
  client: ApiClient,
  type?: string,
  options?: Abortable,
): Promise<Metadata<Fields>> {
  return client.get('/metadata', { query: { type }, signal: options?.signal });
}

/** Production's records, read through staging if production withholds pages with hidden parts. */
export async function getWholeMetadata(client: ApiClient): Promise<Metadata> {
  const metadata = await client.get<MetadataList>('/metadata');
  if (metadata.withheld.length === 0) return metadata;
  return client.with({ stage: 'staging' }).get('/metadata', { query: { drafts: false } });
}

import { path, type ApiClient } from './client.js';

/** How many of an object's records have visibility values. */
export async function countRestrictions(client: ApiClient, object: string): Promise<number> {
  const { count } = await client.get<{ count: number }>(path`/objects/${object}/restrictions`);
  return count;
}

export function exportRestrictions(client: ApiClient, object: string): Promise<Response> {
  return client.send('GET', path`/objects/${object}/restrictions.csv`);
}

/** The visibility values that a deployment cleared. */
export function exportClearedRestrictions(client: ApiClient, id: string): Promise<Response> {
  return client.send('GET', path`/deployments/${id}/cleared-restrictions.csv`);
}

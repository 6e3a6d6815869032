import { path, type ApiClient } from './client.js';

export function exportRestrictions(client: ApiClient, object: string): Promise<Response> {
  return client.send('GET', path`/objects/${object}/restrictions.csv`);
}

/** The visibility values that a deployment cleared. */
export function exportClearedRestrictions(client: ApiClient, id: string): Promise<Response> {
  return client.send('GET', path`/deployments/${id}/cleared-restrictions.csv`);
}

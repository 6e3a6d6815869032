import type { Me } from '../../server/identity/schemas.js';
import type { Abortable, ApiClient } from './client.js';

export type { Me };

/** The caller, as the server sees them. */
export function getMe(client: ApiClient, options?: Abortable): Promise<Me> {
  return client.get('/me', options);
}

import type { AuditEntry, AuditFilter, AuditPage } from '../../server/audit/schemas.js';
import type { Abortable, ApiClient } from './client.js';

export type { AuditEntry, AuditFilter };

/** The matching entries, newest first. */
export function getAudit(
  client: ApiClient,
  query: AuditFilter & { limit?: number; cursor?: string },
  options?: Abortable,
): Promise<AuditPage> {
  return client.get('/audit', { ...options, query });
}

export function exportAudit(client: ApiClient, query: AuditFilter): Promise<Response> {
  return client.send('GET', '/audit.csv', { query });
}

import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { reachesRecord, visibleFiles } from './files.js';
import { requirePermission, type Viewer } from './viewer.js';

export type ReadableEntry = Omit<Tables['audit_log'], 'hash'>;

/** The log as an Administrator may read it: ids always, names and values only for what they see. */
export function readableAuditLog(
  db: Database,
  viewer: Viewer,
): SelectQueryBuilder<Tables, 'audit_log', ReadableEntry> {
  requirePermission(viewer, 'Administrator');
  const file = visibleFiles(db, viewer)
    .select('files.id')
    .where('files.id', '=', sql.ref<string>('audit_log.file_id'));
  const sensitive = sql<string>`case
    when audit_log.file_id is not null then case when exists ${file} then sensitive else '{}' end
    when audit_log.record_id is not null and ${reachesRecord(viewer, sql.ref('audit_log.record_id'))}
      then sensitive
    else '{}' end`;
  return db
    .selectFrom('audit_log')
    .select(['seq', 'at', 'user_id', 'action', 'record_id', 'file_id', 'details'])
    .select(sensitive.as('sensitive'));
}

import type { SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { visibleRecords } from './records.js';
import { requirePermission, type Viewer } from './viewer.js';

/**
 * The rows over which an administrator may try out row permissions: those that staging would show
 * them. Counting any more under a filter of their choice would spell out hidden field values.
 */
export function rowsToPreview(
  db: Database,
  viewer: Viewer,
  object: string,
): SelectQueryBuilder<Tables, 'records', object> {
  requirePermission(viewer, 'Administrator');
  return visibleRecords(db, { ...viewer, stage: 'staging', app: undefined }, object);
}

import { sql } from 'kysely';
import { z } from 'zod';
import { readableAuditLog, type ReadableEntry } from '../access/audit.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import { cutPage, decodeCursor, type PageQuery } from '../platform/paging.js';
import type { AuditEntry, AuditFilter, AuditPage } from './schemas.js';

function toEntry(row: ReadableEntry): AuditEntry {
  return {
    seq: row.seq,
    at: row.at,
    userId: row.user_id,
    action: row.action,
    recordId: row.record_id,
    fileId: row.file_id,
    details: { ...JSON.parse(row.details), ...JSON.parse(row.sensitive) },
  };
}

function asTime(moment: string, timeOfDay: string): string {
  return new Date(moment.includes('T') ? moment : `${moment}T${timeOfDay}Z`).toISOString();
}

/** Newest first. */
export async function readAuditLog(
  db: Database,
  viewer: Viewer,
  { record, file, user, action, from, to, limit, cursor }: AuditFilter & PageQuery,
): Promise<AuditPage> {
  let entries = readableAuditLog(db, viewer).orderBy('seq', 'desc');
  if (record) entries = entries.where('record_id', '=', record);
  if (file) entries = entries.where('file_id', '=', file);
  if (user) entries = entries.where('user_id', '=', user);
  if (action) entries = entries.where(sql<boolean>`instr(action || '.', ${`${action}.`}) = 1`);
  if (from) entries = entries.where('at', '>=', asTime(from, '00:00:00'));
  if (to) entries = entries.where('at', '<=', asTime(to, '23:59:59.999'));
  if (cursor) entries = entries.where('seq', '<', decodeCursor(cursor, z.int()));
  const { rows, nextCursor } = cutPage(
    await entries.limit(limit + 1).execute(),
    limit,
    (row) => row.seq,
  );
  return { entries: rows.map(toEntry), nextCursor };
}

import type { Selectable } from 'kysely';
import { createHash } from 'node:crypto';
import { write, type Database, type Transaction } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { readValue, writeValue } from '../platform/installation.js';
import { batches } from '../platform/objects.js';
import { now } from '../platform/text.js';

export interface AuditEvent {
  /** Such as `file.downloaded`. */
  action: `${string}.${string}`;
  recordId?: string;
  fileId?: string;
  /** Ids, counts and settings, which any Administrator may read. */
  details?: object;
  /** Names and values, shown only to a reader who can see the file, or else the record. */
  sensitive?: object;
}

export type AuditRow = Selectable<Tables['audit_log']>;

export interface ChainHead {
  seq: number;
  hash: string;
}

export const CHAIN_START: ChainHead = { seq: 0, hash: '' };

const HEAD_KEY = 'audit_head';
const OCCASION_MS = 10 * 60 * 1000;

/** Each hash covers the one before, so editing or removing an entry breaks all that follow. */
export function chainHash(previousHash: string, entry: Omit<AuditRow, 'hash'>): string {
  const { seq, at, user_id, action, record_id, file_id, details, sensitive } = entry;
  const parts = [previousHash, seq, at, user_id, action, record_id, file_id, details, sensitive];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** Kept apart from the log, so that removing its last entries shows too. */
export async function readChainHead(db: Database): Promise<ChainHead> {
  const head = await readValue(db, HEAD_KEY);
  return head ? JSON.parse(head) : CHAIN_START;
}

/** Appends entries, which commit or roll back with the change that they describe. */
export async function audit(
  trx: Transaction,
  userId: string,
  ...events: AuditEvent[]
): Promise<void> {
  let head = await readChainHead(trx);
  const rows = events.map((event) => {
    const entry = {
      seq: head.seq + 1,
      at: now(),
      user_id: userId,
      action: event.action,
      record_id: event.recordId ?? null,
      file_id: event.fileId ?? null,
      details: JSON.stringify(event.details ?? {}),
      sensitive: JSON.stringify(event.sensitive ?? {}),
    };
    head = { seq: entry.seq, hash: chainHash(head.hash, entry) };
    return { ...entry, hash: head.hash };
  });
  for (const batch of batches(rows)) await trx.insertInto('audit_log').values(batch).execute();
  await writeValue(trx, HEAD_KEY, JSON.stringify(head));
}

/** For what happens on every request: the same event is written once in ten minutes. */
export async function auditOccasionally(
  db: Database,
  userId: string,
  event: AuditEvent,
): Promise<void> {
  const isRecent = async (source: Database): Promise<boolean> => {
    const last = await source
      .selectFrom('audit_log')
      .select(['at', 'details'])
      .where('user_id', '=', userId)
      .where('action', '=', event.action)
      .orderBy('seq', 'desc')
      .limit(1)
      .executeTakeFirst();
    const isSame = last?.details === JSON.stringify(event.details ?? {});
    return isSame && Date.now() - Date.parse(last.at) < OCCASION_MS;
  };
  if (await isRecent(db)) return;
  await write(db, async (trx) => {
    if (!(await isRecent(trx))) await audit(trx, userId, event);
  });
}

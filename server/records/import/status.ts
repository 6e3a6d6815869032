import type { Updateable } from 'kysely';
import { requirePermission } from '../../access/viewer.js';
import type { Caller } from '../../identity/caller.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import type { Tables } from '../../platform/database/tables.js';
import { notFound } from '../../platform/errors.js';
import type { RecordImport } from './schemas.js';

export const UPLOAD_FOLDER = 'imports';

export function uploadKey(importId: string): string {
  return `${UPLOAD_FOLDER}/${importId}`;
}

export async function updateImport(
  trx: Transaction,
  id: string,
  changes: Updateable<Tables['record_imports']>,
): Promise<void> {
  await trx.updateTable('record_imports').set(changes).where('id', '=', id).execute();
}

/** Its problems quote the file, so an import exists only for its author. */
export async function readImport(db: Database, caller: Caller, id: string): Promise<RecordImport> {
  requirePermission(caller, 'Administrator');
  const row = await db
    .selectFrom('record_imports')
    .selectAll()
    .where('id', '=', id)
    .where('author_id', '=', caller.actorId)
    .executeTakeFirst();
  if (!row) throw notFound('import');
  const { status, processed, total, created, updated } = row;
  const success = status === 'Succeeded';
  return {
    id,
    status,
    done: success || status === 'Failed',
    success,
    processed,
    total,
    created,
    updated,
    unchanged: success ? processed - created - updated : 0,
    skippedColumns: JSON.parse(row.skipped_columns),
    problems: JSON.parse(row.problems),
  };
}

import { sql } from 'kysely';
import { audit } from '../audit/log.js';
import { write, type Transaction } from '../platform/database/database.js';
import type { JobKind } from '../platform/jobs/job.js';
import { now } from '../platform/text.js';
import type { Services } from '../services.js';
import { TRASH_RETENTION_MS } from './trash.js';

const HOUR_MS = 60 * 60 * 1000;
const FILES_PER_STEP = 50;

/** Who the audit log names for a purge, which no user asked for. */
const SYSTEM_USER = 'fileward';

/** Deletes some of the files whose time in the trash is over, and returns their blobs' keys. */
async function purgeSome(trx: Transaction, before: string): Promise<string[]> {
  const expired = await trx
    .selectFrom('files')
    .select('id')
    .where('trashed_at', '<', before)
    .limit(FILES_PER_STEP)
    .execute();
  const ids = expired.map(({ id }) => id);
  if (ids.length === 0) return [];
  await trx.deleteFrom('links').where('file_id', 'in', ids).execute();
  const versions = await trx
    .deleteFrom('file_versions')
    .where('file_id', 'in', ids)
    .returning('blob_key')
    .execute();
  await trx.deleteFrom('files').where('id', 'in', ids).execute();
  for (const fileId of ids) await audit(trx, SYSTEM_USER, { action: 'file.purged', fileId });
  return versions.map(({ blob_key }) => blob_key);
}

async function forgetEnded(trx: Transaction, before: string): Promise<void> {
  const epoch = sql`(select restriction_epoch from files where files.id = public_links.file_id)`;
  await trx
    .deleteFrom('public_links')
    .where(sql<boolean>`expires_at < ${now()} or epoch <> ${epoch}`)
    .execute();
  await trx
    .deleteFrom('file_migrations')
    .where('state', '<>', 'running')
    .where('created_at', '<', before)
    .execute();
}

/** Rows go before blobs, so a crash in between leaves only orphans, which the sweep removes. */
export const purgeJob: JobKind<null, Services> = {
  name: 'trash-purge',
  everyMs: HOUR_MS,
  async run(job, { db, blobs }) {
    const before = new Date(Date.now() - TRASH_RETENTION_MS).toISOString();
    let keys: string[];
    do {
      job.signal.throwIfAborted();
      keys = await write(db, (trx) => purgeSome(trx, before));
      for (const key of new Set(keys)) await blobs.delete(key);
    } while (keys.length > 0);
    await job.finish((trx) => forgetEnded(trx, before));
  },
};

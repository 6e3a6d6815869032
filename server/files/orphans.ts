import { write, type Database } from '../platform/database/database.js';
import { readValue, writeValue } from '../platform/installation.js';
import type { JobKind } from '../platform/jobs/job.js';
import { now } from '../platform/text.js';
import type { Services } from '../services.js';

const DAY_MS = 24 * 60 * 60 * 1000;

/** When this database first met the blob store. */
function firstSweep(db: Database): Promise<Date> {
  return write(db, async (trx) => {
    const at = (await readValue(trx, 'first_blob_sweep')) ?? now();
    await writeValue(trx, 'first_blob_sweep', at);
    return new Date(at);
  });
}

async function isInUse(db: Database, key: string): Promise<boolean> {
  const version = db.selectFrom('file_versions').select('version').where('blob_key', '=', key);
  return (await version.limit(1).executeTakeFirst()) !== undefined;
}

/**
 * Deletes what a crash left behind. A young blob may still be on its way to a commit, and one older
 * than the database is not ours: starting with the wrong database must not empty the store.
 */
export const orphanSweep: JobKind<null, Services> = {
  name: 'orphan-sweep',
  everyMs: DAY_MS,
  async run({ signal }, { db, blobs, log }) {
    const [from, until] = [await firstSweep(db), new Date(Date.now() - DAY_MS)];
    if (until <= from) return;
    for await (const { key, modifiedAt } of blobs.list('files')) {
      signal.throwIfAborted();
      if (modifiedAt < from || modifiedAt > until || (await isInUse(db, key))) continue;
      await blobs.delete(key);
      log.info({ key }, 'Deleted a blob that no file names');
    }
  },
};

import { sweepUnusedBlobs } from '../platform/blobs/sweep.js';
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

/**
 * Deletes what a crash left behind. A young blob may still be on its way to a commit, and one older
 * than the database is not ours: starting with the wrong database must not empty the store.
 */
export const orphanSweep: JobKind<null, Services> = {
  name: 'orphan-sweep',
  everyMs: DAY_MS,
  async run({ signal }, services) {
    const period = { from: await firstSweep(services.db), until: new Date(Date.now() - DAY_MS) };
    await sweepUnusedBlobs(services, 'files', 'file_versions', signal, period);
  },
};

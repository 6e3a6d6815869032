import type { JobKind } from '../../platform/jobs/job.js';
import type { Services } from '../../services.js';
import { unstage } from './stage.js';
import { UPLOAD_FOLDER, uploadKey } from './status.js';

const HOUR_MS = 60 * 60 * 1000;

/** The upload goes last, so that the sweep still finds an import whose rows were left behind. */
export async function discardLeftovers({ db, blobs }: Services, importId: string): Promise<void> {
  await unstage(db, importId);
  await blobs.delete(uploadKey(importId));
}

/** Removes what a crash left of imports that have ended, or never began. */
export const importSweep: JobKind<null, Services> = {
  name: 'record-import-sweep',
  everyMs: HOUR_MS,
  async run(_job, services) {
    for await (const { key, modifiedAt } of services.blobs.list(UPLOAD_FOLDER)) {
      const id = key.slice(UPLOAD_FOLDER.length + 1);
      const imports = services.db.selectFrom('record_imports').select('status');
      const { status } = (await imports.where('id', '=', id).executeTakeFirst()) ?? {};
      const isAbandoned = !status && Date.now() - modifiedAt.getTime() > 24 * HOUR_MS;
      if (isAbandoned || status === 'Succeeded' || status === 'Failed') {
        await discardLeftovers(services, id);
      }
    }
  },
};

import { readShippedRecords } from '../metadata/folder.js';
import { write } from '../platform/database/database.js';
import type { Services } from '../services.js';
import { applyToProduction } from './apply.js';
import { planDeployment } from './plan.js';

/** Adds the shipped records that are missing, and leaves alone what an admin has changed. */
export async function installShippedRecords(services: Services): Promise<void> {
  await write(services.db, async (trx) => {
    const metadata = await services.metadata.current(trx);
    const records = readShippedRecords('package').filter((record) => !metadata.find(record));
    if (records.length === 0) return;
    const plan = await planDeployment(services, trx, { records, stage: 'production' });
    if (plan.failures.length > 0) throw new Error(JSON.stringify(plan.failures));
    await applyToProduction(trx, plan);
  });
}

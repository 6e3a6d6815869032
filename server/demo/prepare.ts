import type { Hono } from 'hono';
import { setTimeout as sleep } from 'node:timers/promises';
import { ApiClient } from '../../components/client/client.js';
import { enqueueOrder } from '../deployments/orders.js';
import { saveUser } from '../identity/save-user.js';
import { readShippedRecords } from '../metadata/folder.js';
import { write } from '../platform/database/database.js';
import { StartupError } from '../platform/errors.js';
import { readValue, writeValue } from '../platform/installation.js';
import type { Services } from '../services.js';
import { DEMO_USERS, demoToken, STORIES } from './stories.js';

const DEMO_KEY = 'demo';

/** The demo lets anyone sign in as its administrator, so it must never open real data. */
async function claimEmptyInstallation({ db }: Services): Promise<void> {
  await write(db, async (trx) => {
    if (await readValue(trx, DEMO_KEY)) return;
    if (await trx.selectFrom('users').select('id').limit(1).executeTakeFirst()) {
      throw new StartupError(
        'This data is in real use, and --demo would let anyone sign in to it. Give the demo a ' +
          'folder of its own with --data.',
      );
    }
    await writeValue(trx, DEMO_KEY, 'true');
  });
}

async function once({ db }: Services, step: string, work: () => Promise<void>): Promise<void> {
  const key = `${DEMO_KEY}.${step}`;
  if (await readValue(db, key)) return;
  await work();
  await write(db, (trx) => writeValue(trx, key, 'done'));
}

async function deployMetadata(services: Services): Promise<void> {
  const order = { records: readShippedRecords('demo'), stage: 'production' } as const;
  const { id } = await write(services.db, (trx) => enqueueOrder(services, trx, 'admin', order));
  const outcome = services.db.selectFrom('deployments').selectAll().where('id', '=', id);
  for (;;) {
    await services.jobs.drain();
    const { status, failures, finished_at } = await outcome.executeTakeFirstOrThrow();
    if (status === 'Succeeded') return;
    if (finished_at) throw new Error(`The demo's metadata is not valid: ${failures}`);
    await sleep(50);
  }
}

function addUsers(services: Services): Promise<void> {
  return write(services.db, async (trx) => {
    const author = { authorId: 'admin', metadata: await services.metadata.current(trx) };
    for (const user of DEMO_USERS) await saveUser(trx, author, user.id, user);
  });
}

export async function prepareDemo(app: Hono, services: Services): Promise<void> {
  const as = (userId: string): ApiClient =>
    new ApiClient({ fetch: app.request, getToken: () => demoToken(services, userId) });
  await claimEmptyInstallation(services);
  await once(services, 'metadata', () => deployMetadata(services));
  await once(services, 'users', () => addUsers(services));
  for (const story of STORIES) await once(services, story.name, () => story.populate(as));
}

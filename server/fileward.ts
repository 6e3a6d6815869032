import type { Hono } from 'hono';
import { mkdir } from 'node:fs/promises';
import { createApp } from './app.js';
import { prepareDemo } from './demo/prepare.js';
import { installShippedRecords } from './deployments/install.js';
import { DEPLOYMENT_STEPS, JOB_KINDS, METADATA_TYPES } from './features.js';
import { Tokens } from './identity/tokens.js';
import { MetadataStore } from './metadata/store.js';
import { restoreMaskIndexes } from './pages/mask-indexes.js';
import { openBlobStore } from './platform/blobs/open.js';
import { readConfig, type ConfigOptions } from './platform/config.js';
import { LongReads } from './platform/database/long-reads/long-reads.js';
import { migrate } from './platform/database/migrate.js';
import { openDatabase } from './platform/database/open.js';
import { JobQueue } from './platform/jobs/queue.js';
import { createLogger } from './platform/log.js';
import type { Services } from './services.js';

export interface Fileward {
  /** The API, the console and the element bundles. Serve it, or mount it in a Hono app. */
  app: Hono;
  services: Services;
  /** Ends background work and open event streams. Requests are still answered. */
  stop(): Promise<void>;
  /** Stops, and closes the database. */
  close(): Promise<void>;
}

/** Opens an installation, migrating it if need be, and starts its background jobs. */
export async function createFileward(options: ConfigOptions): Promise<Fileward> {
  const config = readConfig(options);
  await mkdir(config.dataDir, { recursive: true, mode: 0o700 });
  const log = createLogger(config);
  const tokens = new Tokens(config);
  const blobs = await openBlobStore(config);
  const db = await openDatabase(config);
  const stopping = new AbortController();
  const services: Services = {
    config,
    log,
    db,
    longReads: new LongReads(db, config),
    blobs,
    tokens,
    jobs: new JobQueue(db, log),
    metadata: new MetadataStore(),
    metadataTypes: METADATA_TYPES,
    deploymentSteps: DEPLOYMENT_STEPS,
    stopping: stopping.signal,
  };
  const stop = async (): Promise<void> => {
    stopping.abort();
    await services.jobs.stop();
  };
  const close = async (): Promise<void> => {
    await stop();
    services.longReads.close();
    await db.destroy();
  };

  try {
    const app = await createApp(services);
    await migrate(db);
    await installShippedRecords(services);
    await restoreMaskIndexes(services);
    await services.jobs.start(JOB_KINDS, services);
    if (config.demo) await prepareDemo(app, services);
    return { app, services, stop, close };
  } catch (error) {
    await close();
    throw error;
  }
}

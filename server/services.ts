import type { DeploymentStep } from './deployments/step.js';
import type { Route } from './http/route.js';
import type { Tokens } from './identity/tokens.js';
import type { MetadataStore } from './metadata/store.js';
import type { MetadataType, MetadataTypes } from './metadata/type.js';
import type { BlobStore } from './platform/blobs/store.js';
import type { Config } from './platform/config.js';
import type { Database } from './platform/database/database.js';
import type { LongReads } from './platform/database/long-reads/long-reads.js';
import type { JobKind } from './platform/jobs/job.js';
import type { JobQueue } from './platform/jobs/queue.js';
import type { Logger } from './platform/log.js';

/** What routes and jobs work with. One node has one of these. */
export interface Services {
  config: Config;
  log: Logger;
  db: Database;
  longReads: LongReads;
  blobs: BlobStore;
  jobs: JobQueue<Services>;
  tokens: Tokens;
  metadata: MetadataStore;
  metadataTypes: MetadataTypes;
  deploymentSteps: readonly DeploymentStep[];
  /** Aborted when the node begins to stop, so that streams and workers can end. */
  stopping: AbortSignal;
}

/** What a folder of the server contributes. */
export interface Feature {
  routes?: readonly Route[];
  jobs?: readonly JobKind<unknown, Services>[];
  metadataTypes?: readonly MetadataType[];
  deploymentSteps?: readonly DeploymentStep[];
}

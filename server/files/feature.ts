import type { Feature } from '../services.js';
import { contentRoutes } from './content-routes.js';
import { listRoutes } from './list-routes.js';
import { migrationJob } from './migrations.js';
import { orphanSweep } from './orphans.js';
import { publicLinkRoutes } from './public-links/routes.js';
import { visitorRoutes } from './public-links/visitor-routes.js';
import { purgeJob } from './purge.js';
import { fileRoutes } from './routes.js';
import { uploadRoutes } from './upload-routes.js';
import { uploadRuleType } from './upload-rule.js';

export const files: Feature = {
  routes: [
    ...listRoutes,
    ...uploadRoutes,
    ...fileRoutes,
    ...contentRoutes,
    ...publicLinkRoutes,
    ...visitorRoutes,
  ],
  jobs: [migrationJob, purgeJob, orphanSweep],
  metadataTypes: [uploadRuleType],
};

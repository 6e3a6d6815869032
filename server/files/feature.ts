import type { Feature } from '../services.js';
import { contentRoutes } from './content-routes.js';
import { listRoutes } from './list-routes.js';
import { migrationJob } from './migrations.js';
import { fileRoutes } from './routes.js';
import { uploadRoutes } from './upload-routes.js';
import { uploadRuleType } from './upload-rule.js';

export const files: Feature = {
  routes: [...listRoutes, ...uploadRoutes, ...fileRoutes, ...contentRoutes],
  jobs: [migrationJob],
  metadataTypes: [uploadRuleType],
};

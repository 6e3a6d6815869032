import { ACCESS_TYPES } from '../metadata/types/index.js';
import type { Feature } from '../services.js';
import { deploymentJob } from './job.js';
import { metadataRoutes } from './metadata-routes.js';
import { deploymentRoutes } from './routes.js';

export const deployments: Feature = {
  routes: [...deploymentRoutes, ...metadataRoutes],
  jobs: [deploymentJob],
  metadataTypes: ACCESS_TYPES,
};

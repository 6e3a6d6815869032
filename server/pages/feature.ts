import { pageType } from '../metadata/types/page.js';
import type { Feature } from '../services.js';
import { maskIndexStep } from './mask-indexes.js';
import { pageRoutes } from './routes.js';
import { stagingRoutes } from './staging-routes.js';

export const pages: Feature = {
  routes: [...pageRoutes, ...stagingRoutes],
  metadataTypes: [pageType],
  deploymentSteps: [maskIndexStep],
};

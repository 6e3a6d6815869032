import { pageType } from '../metadata/types/page.js';
import type { Feature } from '../services.js';
import { pageRoutes } from './routes.js';
import { stagingRoutes } from './staging-routes.js';

export const pages: Feature = {
  routes: [...pageRoutes, ...stagingRoutes],
  metadataTypes: [pageType],
};

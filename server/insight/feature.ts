import type { Feature } from '../services.js';
import { accessTestType, keepAccessTests } from './access-test.js';
import { insightRoutes } from './routes.js';

export const insight: Feature = {
  routes: insightRoutes,
  metadataTypes: [accessTestType],
  deploymentSteps: [keepAccessTests],
};

import type { Feature } from '../services.js';
import { clearRestrictions } from './deployment/clear-restrictions.js';
import { eraseLostValues } from './deployment/lost-values.js';
import { keepWhatRestrictionsName } from './deployment/named-values.js';
import { importJob } from './import/job.js';
import { importSweep } from './import/leftovers.js';
import { importRoutes } from './import/routes.js';
import { recordRoutes } from './routes.js';
import { visibilityRoutes } from './visibility/routes.js';

export const records: Feature = {
  routes: [...recordRoutes, ...visibilityRoutes, ...importRoutes],
  jobs: [importJob, importSweep],
  deploymentSteps: [eraseLostValues, clearRestrictions, keepWhatRestrictionsName],
};

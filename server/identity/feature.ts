import type { Feature } from '../services.js';
import { keepWhatUsersName } from './deployment-step.js';
import { openIdRoutes } from './openid-routes.js';
import { identityRoutes } from './routes.js';

export const identity: Feature = {
  routes: [...identityRoutes, ...openIdRoutes],
  deploymentSteps: [keepWhatUsersName],
};

import type { Feature } from '../services.js';
import { keepWhatUsersName } from './deployment-step.js';
import { identityRoutes } from './routes.js';

export const identity: Feature = { routes: identityRoutes, deploymentSteps: [keepWhatUsersName] };

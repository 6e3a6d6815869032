import type { Feature } from '../services.js';
import { recordRoutes } from './routes.js';
import { visibilityRoutes } from './visibility/routes.js';

export const records: Feature = { routes: [...recordRoutes, ...visibilityRoutes] };

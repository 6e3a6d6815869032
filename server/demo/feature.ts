import type { Feature } from '../services.js';
import { demoRoutes } from './routes.js';

export const demo: Feature = { routes: demoRoutes };

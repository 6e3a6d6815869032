import type { Feature } from '../services.js';
import { queryRoutes } from './routes.js';

export const query: Feature = { routes: queryRoutes };

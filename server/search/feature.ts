import type { Feature } from '../services.js';
import { searchRoutes } from './routes.js';

export const search: Feature = { routes: searchRoutes };

import type { Feature } from '../services.js';
import { fileRoutes } from './routes.js';

export const files: Feature = { routes: fileRoutes };

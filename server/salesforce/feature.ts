import { schemaRoutes } from '../metadata-files/routes.js';
import type { Feature } from '../services.js';
import { importRoutes } from './routes.js';

export const salesforce: Feature = { routes: [...importRoutes, ...schemaRoutes] };

import type { Feature } from '../services.js';
import { auditRoutes } from './routes.js';

export const auditLog: Feature = { routes: auditRoutes };

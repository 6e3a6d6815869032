import type { Feature } from '../services.js';
import { reportType } from './report-type.js';
import { reportRoutes } from './routes.js';

export const reports: Feature = { routes: reportRoutes, metadataTypes: [reportType] };

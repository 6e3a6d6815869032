import type { Feature } from '../services.js';
import { labelType } from './label-type.js';
import { labelRoutes } from './routes.js';

export const labels: Feature = { routes: labelRoutes, metadataTypes: [labelType] };

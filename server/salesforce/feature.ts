import type { Feature } from '../services.js';

export const salesforce: Feature = {};

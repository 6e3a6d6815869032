import type { Feature } from '../services.js';

export const records: Feature = {};

import type { Feature } from '../services.js';

export const insight: Feature = {};

import type { Feature } from '../services.js';

export const pages: Feature = {};

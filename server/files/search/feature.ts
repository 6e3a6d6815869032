import type { Feature } from '../../services.js';
import { indexer, indexRetry } from './indexer.js';

export const fileSearch: Feature = { jobs: [indexer, indexRetry] };

import { isDeepStrictEqual } from 'node:util';
import type { Change } from './schemas.js';

export function changeBetween(before: object | undefined, after: object): Change {
  if (!before) return 'created';
  return isDeepStrictEqual(before, after) ? 'unchanged' : 'updated';
}

import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../platform/package.js';
import type { MetadataRecord } from './type.js';

/** The records that ship in `metadata/<folder>/<type>/<name>.json`. */
export function readShippedRecords(folder: 'package' | 'demo'): MetadataRecord[] {
  const root = packagePath('metadata', folder);
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.json'))
    .map((path) => JSON.parse(readFileSync(join(root, path), 'utf8')));
}

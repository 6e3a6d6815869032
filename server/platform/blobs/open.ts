import { join } from 'node:path';
import type { Config } from '../config.js';
import { FolderStore } from './folder-store.js';
import type { BlobStore } from './store.js';

export async function openBlobStore({ dataDir }: Config): Promise<BlobStore> {
  return new FolderStore(join(dataDir, 'blobs'));
}

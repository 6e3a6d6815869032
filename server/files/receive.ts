import { createHash } from 'node:crypto';
import type { BlobStore, Bytes } from '../platform/blobs/store.js';
import { ApiError } from '../platform/errors.js';
import { newId } from '../platform/ids.js';

export interface StoredBlob {
  key: string;
  size: number;
  sha256: string;
}

/** Stores bytes durably, then lets `commit` make a row name them. If it refuses, they go again. */
export async function withStoredBlob<Result>(
  blobs: BlobStore,
  bytes: Bytes,
  commit: (blob: StoredBlob) => Promise<Result>,
): Promise<Result> {
  const key = `files/${newId()}`;
  const hash = createHash('sha256');
  let size = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of bytes) {
      hash.update(chunk);
      size += chunk.length;
      yield chunk;
    }
  }
  await blobs.put(key, measured());
  try {
    return await commit({ key, size, sha256: hash.digest('hex') });
  } catch (error) {
    // A commit whose answer was lost may have happened, so only a refusal is certain.
    if (error instanceof ApiError) await blobs.delete(key);
    throw error;
  }
}

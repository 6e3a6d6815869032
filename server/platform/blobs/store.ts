import type { Readable } from 'node:stream';

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Both ends included, as in HTTP. */
export interface ByteRange {
  start: number;
  end: number;
}

export interface BlobInfo {
  key: string;
  size: number;
  modifiedAt: Date;
}

export class MissingBlobError extends Error {
  constructor(key: string) {
    super(`The blob ${key} is missing from the store.`);
  }
}

/** Keys look like `files/<id>`. Fileward makes them up; nothing that a user typed is in one. */
export interface BlobStore {
  /** Resolves once the blob is complete and durable. On failure, leaves nothing behind. */
  put(key: string, bytes: Bytes): Promise<void>;
  /** Rejects with `MissingBlobError` before any byte is read. */
  read(key: string, range?: ByteRange): Promise<Readable>;
  /** Succeeds where there is no such blob. */
  delete(key: string): Promise<void>;
  /** Everything under a folder such as `files`, the leftovers of a crashed `put` included. */
  list(folder: string): AsyncIterable<BlobInfo>;
}

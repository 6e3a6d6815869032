import { createReadStream } from 'node:fs';
import { ReadError } from './read-error.js';

/** Bytes that can be read more than once: readers look through a file rather than hold it. */
export interface Source {
  /** What messages call the file. */
  name: string;
  open(): AsyncIterable<Buffer>;
}

const CHUNK_BYTES = 64 * 1024;

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You have no permission to read this file.',
};

export function fileSource(path: string, name = path): Source {
  return {
    name,
    async *open() {
      try {
        yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
      } catch (error) {
        const { code = '', message } = error as NodeJS.ErrnoException;
        throw new ReadError({ file: name }, FILE_PROBLEMS[code] ?? message);
      }
    },
  };
}

export function bytesSource(name: string, content: Uint8Array | string): Source {
  const bytes = Buffer.from(content);
  return {
    name,
    async *open() {
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        yield bytes.subarray(start, start + CHUNK_BYTES);
      }
    },
  };
}

/** The first `length` bytes, or all of a shorter file. */
export async function readHead(source: Source, length: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source.open()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= length) break;
  }
  return Buffer.concat(chunks).subarray(0, length);
}

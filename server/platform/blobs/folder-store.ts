import {
  mkdir,
  open,
  opendir,
  rename,
  rm,
  stat,
  writeFile,
  type FileHandle,
} from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { errorCode } from '../errors.js';
import { borrowChunk, CHUNK_BYTES, returnChunk } from './chunk-pool.js';
import {
  MissingBlobError,
  type BlobInfo,
  type BlobStore,
  type ByteRange,
  type Bytes,
} from './store.js';

const PARTIAL = '.partial';

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no such step.
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

function unlessMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}

async function readChunk(file: FileHandle, position: number, wanted: number): Promise<Buffer> {
  const chunk = borrowChunk();
  const { bytesRead } = await file.read(chunk, 0, Math.min(wanted, CHUNK_BYTES), position);
  if (bytesRead === CHUNK_BYTES) return chunk;
  // A copy, since the rest of the chunk holds another file's bytes.
  const last = Buffer.from(chunk.subarray(0, bytesRead));
  returnChunk(chunk);
  return last;
}

/** Like `createReadStream`, but into borrowed chunks. */
function streamOf(
  file: FileHandle,
  { start, end }: ByteRange = { start: 0, end: Infinity },
): Readable {
  let position = start;
  return new Readable({
    highWaterMark: CHUNK_BYTES,
    read() {
      if (position > end) return void this.push(null);
      readChunk(file, position, end - position + 1).then(
        (chunk) => {
          position += chunk.length;
          this.push(chunk.length > 0 ? chunk : null);
        },
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      file.close().then(() => done(error), done);
    },
  });
}

export class FolderStore implements BlobStore {
  constructor(private readonly root: string) {}

  async put(key: string, bytes: Bytes): Promise<void> {
    const path = this.#pathOf(key);
    const folder = dirname(path);
    if (await mkdir(folder, { recursive: true, mode: 0o700 })) await syncFolder(dirname(folder));
    try {
      await writeFile(path + PARTIAL, bytes, { flush: true, mode: 0o600 });
      await rename(path + PARTIAL, path);
    } catch (error) {
      await rm(path + PARTIAL, { force: true });
      throw error;
    }
    await syncFolder(folder);
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    const file = await open(this.#pathOf(key)).catch(unlessMissing);
    if (!file) throw new MissingBlobError(key);
    return streamOf(file, range);
  }

  async delete(key: string): Promise<void> {
    await rm(this.#pathOf(key), { force: true });
  }

  async *list(folder: string): AsyncIterable<BlobInfo> {
    for await (const shard of (await opendir(join(this.root, folder)).catch(unlessMissing)) ?? []) {
      if (!shard.isDirectory()) continue;
      for await (const { name } of await opendir(join(this.root, folder, shard.name))) {
        const info = await stat(join(this.root, folder, shard.name, name)).catch(unlessMissing);
        if (info) yield { key: `${folder}/${name}`, size: info.size, modifiedAt: info.mtime };
      }
    }
  }

  /** Spreads blobs by the random end of their id, so that no folder grows huge. */
  #pathOf(key: string): string {
    if (!/^\w+\/[\w-][\w.-]*$/.test(key)) throw new Error(`Malformed blob key: ${key}`);
    const name = basename(key);
    return join(this.root, dirname(key), name.replace(/\..*/, '').slice(-2), name);
  }
}

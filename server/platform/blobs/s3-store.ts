import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { S3Error, type S3Client, type S3Request } from './s3-client.js';
import {
  MissingBlobError,
  type BlobInfo,
  type BlobStore,
  type ByteRange,
  type Bytes,
} from './store.js';

const MEBIBYTE = 1024 * 1024;
const MAX_PARTS = 10_000;

interface Listing {
  Contents?: { Key: string; Size: string; LastModified: string }[];
  IsTruncated: string;
  NextContinuationToken?: string;
}

/** S3 takes 10,000 parts of 5 MiB or more. Parts grow, so that a usual file needs little memory. */
export function partSize(partNumber: number): number {
  return 8 * MEBIBYTE * 2 ** Math.floor((partNumber - 1) / 2000);
}

/** Cuts bytes into parts. Only the last is short, and it is empty only if there are no bytes. */
async function* partsOf(bytes: Bytes): AsyncGenerator<Buffer<ArrayBuffer>, void> {
  let chunks: Uint8Array[] = [];
  let size = 0;
  let number = 1;
  for await (const chunk of bytes) {
    chunks.push(chunk);
    size += chunk.length;
    for (let full = partSize(number); size > full; full = partSize(++number)) {
      const joined = Buffer.concat(chunks);
      yield joined.subarray(0, full);
      chunks = [joined.subarray(full)];
      size -= full;
    }
  }
  yield Buffer.concat(chunks);
}

export class S3Store implements BlobStore {
  constructor(
    private readonly client: S3Client,
    /** Empty, or ending in a slash. */
    private readonly prefix: string,
  ) {}

  async put(key: string, bytes: Bytes): Promise<void> {
    const target = { key: this.prefix + key };
    const tags: string[] = [];
    let uploadId: string | undefined;
    try {
      for await (const body of partsOf(bytes)) {
        if (!uploadId && body.length < partSize(1)) {
          await this.#exchange({ ...target, method: 'PUT', body });
          return;
        }
        if (tags.length === MAX_PARTS) throw new Error('The blob has more parts than S3 takes.');
        uploadId ??= await this.#beginParts(target.key);
        const query = { partNumber: String(tags.length + 1), uploadId };
        tags.push(
          (await this.#exchange({ ...target, method: 'PUT', query, body })).get('ETag') ?? '',
        );
      }
      if (uploadId) await this.#joinParts(target.key, uploadId, tags);
    } catch (error) {
      // If this fails too, the bucket's lifecycle rule clears the parts.
      if (uploadId)
        await this.#exchange({ ...target, method: 'DELETE', query: { uploadId } }).catch(() => {});
      throw error;
    }
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    const headers = range && { Range: `bytes=${range.start}-${range.end}` };
    try {
      const { body } = await this.client.send({ method: 'GET', key: this.prefix + key, headers });
      return body ? Readable.fromWeb(body as ReadableStream) : Readable.from([]);
    } catch (error) {
      throw error instanceof S3Error && error.s3Code === 'NoSuchKey'
        ? new MissingBlobError(key)
        : error;
    }
  }

  async delete(key: string): Promise<void> {
    await this.#exchange({ method: 'DELETE', key: this.prefix + key });
  }

  async *list(folder: string): AsyncIterable<BlobInfo> {
    const query: Record<string, string> = { 'list-type': '2', prefix: `${this.prefix}${folder}/` };
    for (;;) {
      const page = await this.client.sendForXml<Listing>(
        { method: 'GET', query },
        'ListBucketResult',
      );
      for (const { Key, Size, LastModified } of page.Contents ?? []) {
        yield {
          key: Key.slice(this.prefix.length),
          size: Number(Size),
          modifiedAt: new Date(LastModified),
        };
      }
      if (page.IsTruncated !== 'true') return;
      if (!page.NextContinuationToken) throw new Error('The blob store cut a list short.');
      query['continuation-token'] = page.NextContinuationToken;
    }
  }

  /** Reads the answer to its end, which frees the connection for the next request. */
  async #exchange(request: S3Request): Promise<Headers> {
    const response = await this.client.send(request);
    await response.arrayBuffer();
    return response.headers;
  }

  async #beginParts(key: string): Promise<string> {
    const request: S3Request = { method: 'POST', key, query: { uploads: '' } };
    return (
      await this.client.sendForXml<{ UploadId: string }>(request, 'InitiateMultipartUploadResult')
    ).UploadId;
  }

  async #joinParts(key: string, uploadId: string, tags: string[]): Promise<void> {
    const parts = tags.map(
      (tag, index) => `<Part><PartNumber>${index + 1}</PartNumber><ETag>${tag}</ETag></Part>`,
    );
    const body = Buffer.from(
      `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`,
    );
    const headers = { 'Content-Type': 'application/xml' };
    await this.client.sendForXml(
      { method: 'POST', key, query: { uploadId }, headers, body },
      'CompleteMultipartUploadResult',
    );
  }
}

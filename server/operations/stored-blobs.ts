import { createHash } from 'node:crypto';
import { MissingBlobError, type Bytes } from '../platform/blobs/store.js';
import type { Database } from '../platform/database/database.js';

export interface NamedBlob {
  file_id: string;
  version: number;
  blob_key: string;
  sha256: string;
}

export interface BlobSource {
  read(key: string): Promise<Bytes>;
}

export class DamagedBlobError extends Error {}

/** Each blob that a file version names, once. Whatever else is in the store can be made again. */
async function* namedBlobs(db: Database): AsyncGenerator<NamedBlob> {
  for (let last = ''; ;) {
    const rows = await db
      .selectFrom('file_versions')
      .select(['file_id', 'version', 'blob_key', 'sha256'])
      .where('blob_key', '>', last)
      .orderBy('blob_key')
      .limit(500)
      .execute();
    if (rows.length === 0) return;
    for (const row of rows) {
      if (row.blob_key !== last) yield row;
      last = row.blob_key;
    }
  }
}

/** A blob's bytes, which end in an error if they are missing or not the ones that were uploaded. */
async function* checkedBytes(source: BlobSource, blob: NamedBlob): AsyncGenerator<Uint8Array> {
  const subject = `Version ${blob.version} of the file ${blob.file_id}`;
  const bytes = await source.read(blob.blob_key).catch((error) => {
    if (!(error instanceof MissingBlobError)) throw error;
    throw new DamagedBlobError(`${subject} is missing its bytes (${blob.blob_key}).`);
  });
  const hash = createHash('sha256');
  for await (const chunk of bytes) {
    hash.update(chunk);
    yield chunk;
  }
  if (hash.digest('hex') !== blob.sha256) {
    throw new DamagedBlobError(`${subject} does not match its hash (${blob.blob_key}).`);
  }
}

export interface BlobReport {
  blobs: number;
  /** Damaged blobs, which were passed over so that the rest could be handled. */
  damaged: { key: string; problem: string }[];
}

/** Hands each named blob's checked bytes to `use`. */
export async function forEachBlob(
  db: Database,
  source: BlobSource,
  use: (key: string, bytes: AsyncIterable<Uint8Array>) => Promise<unknown>,
): Promise<BlobReport> {
  const report: BlobReport = { blobs: 0, damaged: [] };
  for await (const blob of namedBlobs(db)) {
    try {
      await use(blob.blob_key, checkedBytes(source, blob));
      report.blobs++;
    } catch (error) {
      if (!(error instanceof DamagedBlobError)) throw error;
      report.damaged.push({ key: blob.blob_key, problem: error.message });
    }
  }
  return report;
}

/** False where the trash was emptied after a snapshot was taken, which is no damage. */
export async function isStillNamed(db: Database, key: string): Promise<boolean> {
  const version = db.selectFrom('file_versions').select('version').where('blob_key', '=', key);
  return (await version.executeTakeFirst()) !== undefined;
}

import type { Database } from '../database/database.js';
import type { BlobStore } from './store.js';

/** A blob is stored before the row that names it, so a young one may yet get its row. */
const GRACE_MS = 60 * 60 * 1000;

/** Deletes the blobs in a folder that no row of the table names. */
export async function sweepUnusedBlobs(
  { db, blobs }: { db: Database; blobs: BlobStore },
  folder: string,
  table: 'file_versions' | 'thumbnails' | 'upload_parts',
  signal: AbortSignal,
): Promise<void> {
  const oldest = new Date(Date.now() - GRACE_MS);
  for await (const { key, modifiedAt } of blobs.list(folder)) {
    signal.throwIfAborted();
    if (modifiedAt > oldest) continue;
    const naming = db.selectFrom(table).select('blob_key').where('blob_key', '=', key).limit(1);
    if (!(await naming.executeTakeFirst())) await blobs.delete(key);
  }
}

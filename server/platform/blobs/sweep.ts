import type { Database } from '../database/database.js';
import type { BlobStore } from './store.js';

/** A blob is stored before the row that names it, so a young one may yet get its row. */
const GRACE_MS = 60 * 60 * 1000;

/** Deletes the blobs in a folder, written between two moments, that no row of the table names. */
export async function sweepUnusedBlobs(
  { db, blobs }: { db: Database; blobs: BlobStore },
  folder: string,
  table: 'file_versions' | 'thumbnails' | 'upload_parts',
  signal: AbortSignal,
  { from = new Date(0), until = new Date(Date.now() - GRACE_MS) } = {},
): Promise<void> {
  if (until <= from) return;
  for await (const { key, modifiedAt } of blobs.list(folder)) {
    signal.throwIfAborted();
    if (modifiedAt < from || modifiedAt > until) continue;
    const naming = db.selectFrom(table).select('blob_key').where('blob_key', '=', key).limit(1);
    if (!(await naming.executeTakeFirst())) await blobs.delete(key);
  }
}

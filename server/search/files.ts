import { sql } from 'kysely';
import { reachesRecord } from '../access/files.js';
import type { Viewer } from '../access/viewer.js';
import { searchFiles } from '../files/search/search-files.js';
import type { Database } from '../platform/database/database.js';
import type { FoundFile } from './schemas.js';

/** The matching files, each with a record that the viewer can open it on. */
export async function findFiles(
  db: Database,
  viewer: Viewer,
  { q, limit }: { q: string; limit: number },
): Promise<FoundFile[]> {
  const { files } = await searchFiles(db, viewer, q, limit);
  if (files.length === 0) return [];
  const ids = files.map(({ id }) => id);
  const places = await db
    .selectFrom('links')
    .select(({ fn }) => ['file_id', fn.min('record_id').as('record_id')])
    .where('file_id', 'in', ids)
    .where(reachesRecord(viewer, sql.ref('links.record_id')))
    .groupBy('file_id')
    .execute();
  const recordIds = new Map(places.map(({ file_id, record_id }) => [file_id, record_id]));
  return files.map((file) => ({ ...file, recordId: recordIds.get(file.id) ?? null }));
}

import { sql } from 'kysely';
import { fileFactColumns } from '../../access/file-actions.js';
import { visibleFiles } from '../../access/files.js';
import type { Viewer } from '../../access/viewer.js';
import type { Database } from '../../platform/database/database.js';
import { ALWAYS } from '../../platform/database/sql.js';
import { describeFile, FILE_COLUMNS } from '../describe.js';
import type { FileInfo } from '../schemas.js';
import { matchesSearch } from './match.js';
import { withSnippets } from './snippets.js';

/** The newest matches among all the files that the viewer can see, and how many there are. */
export async function searchFiles(
  db: Database,
  viewer: Viewer,
  query: string,
  limit: number,
): Promise<{ files: FileInfo[]; total: number }> {
  const matches = matchesSearch(query, 'everywhere');
  if (matches === ALWAYS) return { files: [], total: 0 };
  const matching = visibleFiles(db, viewer).where(matches);
  const rows = await matching
    .select([...FILE_COLUMNS, ...fileFactColumns(viewer)])
    .orderBy('files.created_at', 'desc')
    .orderBy('files.id', 'desc')
    .limit(limit)
    .execute();
  const { total } =
    rows.length < limit
      ? { total: rows.length }
      : await matching.select(sql<number>`count(*)`.as('total')).executeTakeFirstOrThrow();
  const files = rows.map((file) => describeFile(viewer, file));
  return { files: await withSnippets(db, files, query), total };
}

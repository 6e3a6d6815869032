import { visibleFiles } from '../../access/files.js';
import type { Viewer } from '../../access/viewer.js';
import type { Database } from '../../platform/database/database.js';
import { ALWAYS } from '../../platform/database/sql.js';
import { describeFile } from '../describe.js';
import { countFiles, readPage } from '../list.js';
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
  const page = await readPage(db, viewer, matching, 'files', { sort: 'date-newest', limit });
  const total = page.nextCursor ? await countFiles(matching) : page.rows.length;
  const files = page.rows.map((file) => describeFile(viewer, file));
  return { files: await withSnippets(db, files, query), total };
}

import { readableHistory } from '../access/record-history.js';
import type { Viewer } from '../access/viewer.js';
import { findUser, userName } from '../identity/directory.js';
import type { Database } from '../platform/database/database.js';
import { CursorText, cutPage, decodeCursor, type PageQuery } from '../platform/paging.js';
import type { Change } from './changes.js';
import { requireHeldRecord, type RecordRow } from './describe.js';
import type { HistoryEntry, HistoryPage } from './schemas.js';

type Positioned = HistoryEntry & { position: string };

/** The record's own row tells of its creation, which spares an import one write per record. */
async function creationOf(db: Database, row: RecordRow): Promise<Positioned> {
  const name = (await findUser(db, row.owner_id))?.name ?? null;
  const author = { at: row.created_at, userId: row.owner_id, userName: name };
  return { ...author, field: '$created', oldValue: null, newValue: null, position: '' };
}

/** Newest first. */
export async function readHistory(
  db: Database,
  viewer: Viewer,
  id: string,
  { limit, cursor }: PageQuery,
): Promise<HistoryPage> {
  const { row } = await requireHeldRecord(db, viewer, id);
  let changes = readableHistory(db, viewer, id).select(userName('user_id').as('user_name'));
  if (cursor) changes = changes.where('id', '<', decodeCursor(cursor, CursorText));
  const fetched = await changes
    .orderBy('id', 'desc')
    .limit(limit + 1)
    .execute();
  const entries = fetched.map((entry): Positioned => {
    const { from = null, to = null } = JSON.parse(entry.change) as Pick<Change, 'from' | 'to'>;
    return {
      at: entry.at,
      userId: entry.user_id,
      userName: entry.user_name,
      field: entry.field,
      oldValue: entry.shows_from ? from : null,
      newValue: entry.shows_to ? to : null,
      position: entry.id,
    };
  });
  const page = cutPage([...entries, await creationOf(db, row)], limit, ({ position }) => position);
  return {
    entries: page.rows.map(({ position: _, ...entry }) => entry),
    nextCursor: page.nextCursor,
  };
}

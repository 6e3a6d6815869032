import type { SelectQueryBuilder } from 'kysely';
import { requireObject } from '../access/apps.js';
import { restorableRecords } from '../access/record-actions.js';
import { visibleRecords } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { cutPage, type PageQuery } from '../platform/paging.js';
import { describeRecords } from './describe.js';
import { parseFilter, userFilter } from './filters.js';
import { nameContains } from './names.js';
import { orderingOf } from './ordering.js';
import type { RecordList, RecordSelection } from './schemas.js';

export function selectedRecords(
  db: Database,
  viewer: Viewer,
  object: ObjectRecord,
  { filter, q, deleted }: RecordSelection,
): SelectQueryBuilder<Tables, 'records', object> {
  let records = (deleted ? restorableRecords : visibleRecords)(db, viewer, object.name);
  if (filter) records = records.where(userFilter(viewer, object, parseFilter(filter)));
  if (q?.trim()) records = records.where(nameContains([object], q));
  return records;
}

export async function listRecords(
  db: Database,
  viewer: Viewer,
  objectName: string,
  query: RecordSelection & PageQuery,
): Promise<RecordList> {
  const { object } = requireObject(viewer, objectName);
  const selected = selectedRecords(db, viewer, object, query);
  const ordering = orderingOf(viewer, object, query.sort);
  const remaining = query.cursor ? selected.where(ordering.after(query.cursor)) : selected;
  const fetched = await remaining
    .selectAll()
    .select(ordering.key.as('sort_key'))
    .orderBy(ordering.orderBy)
    .limit(query.limit + 1)
    .execute();
  const { rows, nextCursor } = cutPage(fetched, query.limit, ordering.position);
  const count = selected.select(({ fn }) => fn.countAll<number>().as('total'));
  const isWhole = !query.cursor && !nextCursor;
  const { total } = isWhole ? { total: rows.length } : await count.executeTakeFirstOrThrow();
  return { records: await describeRecords(db, viewer, rows), total, nextCursor };
}

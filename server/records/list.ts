import type { SelectQueryBuilder } from 'kysely';
import { requireObject } from '../access/apps.js';
import { restorableRecords } from '../access/record-actions.js';
import { visibleRecords } from '../access/records.js';
import type { Caller } from '../identity/caller.js';
import type { ObjectRecord } from '../metadata/types/object.js';
import type { Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { cutPage, type PageQuery } from '../platform/paging.js';
import type { Services } from '../services.js';
import { among } from './among.js';
import { describeRecords } from './describe.js';
import { parseFilter, userFilter } from './filters.js';
import { nameContains } from './names.js';
import { orderingOf, type Ordering, type Position } from './ordering.js';
import type { RecordList, RecordSelection } from './schemas.js';

/** Up to this many records, a scan is over before anyone else has waited for it. */
const SMALL_OBJECT = 5000;

type Select<Row> = SelectQueryBuilder<Tables, 'records', Row>;

/** The records of one object that a caller has asked for, and may see. */
export interface ListView {
  object: ObjectRecord;
  ordering: Ordering;
  records: Select<object>;
  page(limit: number, after?: Position): Select<Position>;
  run<Row>(query: Select<Row>): Promise<Row[]>;
}

export function selectRecords(
  db: Database,
  caller: Caller,
  objectName: string,
  { filter, q, deleted }: RecordSelection,
): Select<object> {
  const { object } = requireObject(caller, objectName);
  let records = (deleted ? restorableRecords : visibleRecords)(db, caller, object.name);
  if (filter) records = records.where(userFilter(caller, object, parseFilter(filter)));
  return q?.trim() ? records.where(nameContains([object], q)) : records;
}

export async function openListView(
  { db, longReads }: Services,
  caller: Caller,
  objectName: string,
  selection: RecordSelection,
): Promise<ListView> {
  const { object } = requireObject(caller, objectName);
  const ordering = orderingOf(caller, object, selection.sort);
  const records = selectRecords(db, caller, objectName, selection);

  const all = db.selectFrom('records').select('id').where('object', '=', object.name);
  const isLarge = await all.limit(1).offset(SMALL_OBJECT).executeTakeFirst();
  return {
    object,
    ordering,
    records,
    page: (limit, after) =>
      (after ? records.where(ordering.after(after)) : records)
        .select(['id', ordering.key.as('sort_key')])
        .orderBy(ordering.orderBy)
        .limit(limit),
    run: <Row>(query: Select<Row>) =>
      isLarge ? longReads.rows<Row>(caller.actorId, query) : (query.execute() as Promise<Row[]>),
  };
}

/** The records at these positions, less any that have left `records` since. */
export async function recordsAt(
  { db }: Services,
  caller: Caller,
  records: Select<object>,
  positions: readonly Position[],
): Promise<RecordList['records']> {
  const ids = positions.map(({ id }) => id);
  const found = await among(db, records, ids).selectAll().execute();
  const byId = new Map(found.map((row) => [row.id, row]));
  const rows = ids.flatMap((id) => byId.get(id) ?? []);
  return describeRecords(db, caller, rows);
}

export async function listRecords(
  services: Services,
  caller: Caller,
  objectName: string,
  { limit, cursor, ...selection }: RecordSelection & PageQuery,
): Promise<RecordList> {
  const view = await openListView(services, caller, objectName, selection);
  const after = cursor ? view.ordering.decode(cursor) : undefined;
  const fetched = await view.run(view.page(limit + 1, after));
  const { rows, nextCursor } = cutPage(fetched, limit, view.ordering.encode);
  const count = view.records.select(({ fn }) => fn.countAll<number>().as('total'));
  const [counted] = cursor || nextCursor ? await view.run(count) : [];
  const records = await recordsAt(services, caller, view.records, rows);
  return { records, total: counted?.total ?? records.length, nextCursor };
}

import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import { asFlag, type Predicate } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';
import { isVisibleRecord, visibleRecords } from './records.js';
import type { Viewer } from './viewer.js';

export type ReadableChange = Tables['record_history'] & Record<'shows_from' | 'shows_to', 0 | 1>;

function shows(viewer: Viewer, side: 'from' | 'to'): Predicate {
  const id: RawBuilder<string> = sql`(record_history.change ->> ${sql.lit(side)})`;
  return sql`(record_history.is_lookup = 0 or exists (select 1 from records as target
    where target.id = ${id} and ${isVisibleRecord(viewer, { table: 'target' })}))`;
}

/** A visible record's history. A change between two lookups that are both hidden is left out. */
export function readableHistory(
  db: Database,
  viewer: Viewer,
  recordId: string,
): SelectQueryBuilder<Tables, 'record_history', ReadableChange> {
  const [from, to] = [shows(viewer, 'from'), shows(viewer, 'to')];
  return db
    .selectFrom('record_history')
    .selectAll()
    .select([asFlag(from).as('shows_from'), asFlag(to).as('shows_to')])
    .where('record_id', 'in', visibleRecords(db, viewer).select('id').where('id', '=', recordId))
    .where(sql<boolean>`(${from} or ${to})`);
}

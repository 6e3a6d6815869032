import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../../platform/database/database.js';
import type { Tables } from '../../platform/database/tables.js';
import { inRuns, RUN_LENGTH } from '../runs.js';

export interface Restriction {
  id: string;
  object: string;
  audience: string;
}

/** Deleted records too, since they can come back. */
export function restrictedRecords(
  db: Database,
  object: string,
): SelectQueryBuilder<Tables, 'records', object> {
  return db.selectFrom('records').where('object', '=', object).where('audience', 'is not', null);
}

export async function countRestricted(db: Database, object: string): Promise<number> {
  const counted = restrictedRecords(db, object).select(sql<number>`count(*)`.as('count'));
  return (await counted.executeTakeFirstOrThrow()).count;
}

export function currentRestrictions(db: Database, object: string): AsyncIterable<Restriction[]> {
  return inRuns((afterId) =>
    restrictedRecords(db, object)
      .select(['id', 'object', 'audience'])
      .where('id', '>', afterId)
      .orderBy('id')
      .limit(RUN_LENGTH)
      .$castTo<Restriction>()
      .execute(),
  );
}

export function clearedRestrictions(
  db: Database,
  deployment: string,
): AsyncIterable<Restriction[]> {
  return inRuns((afterId) =>
    db
      .selectFrom('cleared_restrictions')
      .select(['record_id as id', 'object', 'audience'])
      .where('deployment_id', '=', deployment)
      .where('record_id', '>', afterId)
      .orderBy('record_id')
      .limit(RUN_LENGTH)
      .execute(),
  );
}

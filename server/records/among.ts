import { sql, type SelectQueryBuilder } from 'kysely';
import type { Database } from '../platform/database/database.js';
import { isOneOf } from '../platform/database/sql.js';
import type { Tables } from '../platform/database/tables.js';

/**
 * Those of the ids that a scoped query holds, as the table `wanted`. Given the scope and the ids
 * side by side, SQLite would scan the whole object rather than look up five ids.
 */
export function among(
  db: Database,
  scoped: SelectQueryBuilder<Tables, 'records', object>,
  ids: readonly string[],
): SelectQueryBuilder<Tables & { wanted: Tables['records'] }, 'wanted', object> {
  const inScope = scoped.select('records.id').where(sql<boolean>`records.id = wanted.id`);
  return db
    .selectFrom('records as wanted')
    .where(isOneOf(sql.ref('wanted.id'), ids))
    .where(inScope, 'is not', null);
}

import DataLoader from 'dataloader';
import { sql } from 'kysely';
import { dialectOf, type Database } from '../platform/database/database.js';
import { preparedRows } from '../platform/database/prepared.js';
import { memoize } from '../platform/objects.js';

type ListOfUser = readonly [recordId: string, userId: string];

/** Null for a record that has never had a file. */
type Revision = number | null;

/** Each of the three terms only ever rises, so the sum stands still only while all of them do. */
const selectRevisions = preparedRows((db, lists: string) => {
  const asked =
    dialectOf(db) === 'postgres'
      ? sql`jsonb_array_elements(${lists}::jsonb) with ordinality as asked (value, key)`
      : sql`json_each(${lists}) as asked`;
  return sql<{ revision: Revision }>`
    select (select production from metadata_versions)
      + (select revision from list_revisions where record_id = asked.value ->> 0)
      + (select revision from user_revisions where user_id = asked.value ->> 1) as revision
    from ${asked} order by asked.key`;
});

async function readRevisions(db: Database, lists: readonly ListOfUser[]): Promise<Revision[]> {
  return (await selectRevisions(db, JSON.stringify(lists))).map(({ revision }) => revision);
}

/** A number that rises with any change to the rules, the user, the record or its files. */
export async function readRevision(db: Database, list: ListOfUser): Promise<Revision> {
  const [revision = null] = await readRevisions(db, [list]);
  return revision;
}

const loaderOf = memoize(
  (db: Database) =>
    new DataLoader((lists: readonly ListOfUser[]) => readRevisions(db, lists), {
      cache: false,
      batchScheduleFn: setImmediate,
    }),
);

/** The same in one query for all requests that arrive together, run after the last has arrived. */
export function readRevisionWithOthers(db: Database, list: ListOfUser): Promise<Revision> {
  return loaderOf(db).load(list);
}

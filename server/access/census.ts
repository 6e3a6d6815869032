import { sql } from 'kysely';
import { setImmediate } from 'node:timers/promises';
import type { Database } from '../platform/database/database.js';
import { anyOf, asFlag, signatureOf, type Predicate } from '../platform/database/sql.js';
import { notFound } from '../platform/errors.js';
import { batches } from '../platform/objects.js';
import { membershipsOf, objectAccess } from './apps.js';
import { restrictionTest } from './file-gates.js';
import { reachesRecord, reachesRecordOfFile } from './files.js';
import { isVisibleRecord } from './records.js';
import type { Viewer } from './viewer.js';

export type Subject = { file: string } | { record: string };

/** Tells whether a viewer sees one thing. */
export type Sight = (viewer: Viewer) => Promise<boolean>;

const RECORDS_PER_STEP = 2000;
const PREDICATES_PER_QUERY = 10;

/** The viewer in each app that can show them more. Only a restriction by role depends on the app. */
export function inEveryApp(viewer: Viewer): Viewer[] {
  const apps = membershipsOf(viewer).filter(({ app, objects }) =>
    objects.some((object) => {
      const usual = objectAccess(viewer, object);
      return usual?.app !== app && usual?.object.fields.recordVisibility?.kind === 'Roles';
    }),
  );
  return [viewer, ...apps.map(({ app }) => ({ ...viewer, app }))];
}

/** Holds where the predicate does in any app that the viewer can switch to. */
export function inAnyApp(viewer: Viewer, predicateOf: (viewer: Viewer) => Predicate): Predicate {
  return anyOf(inEveryApp(viewer).map((inApp) => predicateOf(inApp)));
}

/** Asks the database once for all viewers whose predicate is the same. */
function sharingAnswers(
  db: Database,
  predicateOf: (viewer: Viewer) => Predicate,
  ask: (predicate: Predicate) => Promise<unknown>,
): Sight {
  const answers = new Map<string, boolean>();
  return async (viewer) => {
    const predicate = predicateOf(viewer);
    const signature = signatureOf(db, predicate);
    if (!answers.has(signature)) answers.set(signature, Boolean(await ask(predicate)));
    return answers.get(signature) === true;
  };
}

async function sightOfFile(db: Database, id: string): Promise<Sight> {
  const row = db.selectFrom('files').where('id', '=', id);
  const file = await row
    .select(['category_id', 'private_owner', 'library_owner', 'trashed_at'])
    .executeTakeFirst();
  if (!file) throw notFound('file');
  const reaches = sharingAnswers(db, reachesRecordOfFile, (predicate) =>
    row.select('id').where(predicate).executeTakeFirst(),
  );
  return async (viewer) =>
    file.trashed_at === null &&
    restrictionTest(viewer)(file) &&
    (file.library_owner === viewer.user.id || (await reaches(viewer)));
}

/** For asking about many viewers at once. */
export async function sightOf(db: Database, subject: Subject): Promise<Sight> {
  if ('file' in subject) return sightOfFile(db, subject.file);
  return sharingAnswers(
    db,
    (viewer) => reachesRecord(viewer, sql`cast(${subject.record} as text)`),
    async (predicate) =>
      (await db.selectNoFrom(asFlag(predicate).as('sees')).executeTakeFirstOrThrow()).sees,
  );
}

/** How many of an object's records none of the viewers can see. */
export async function countUnreachable(
  db: Database,
  viewers: Viewer[],
  object: string,
): Promise<number> {
  const predicates = viewers
    .flatMap(inEveryApp)
    .map((viewer) => isVisibleRecord(viewer, { object }));
  const distinct = new Map(predicates.map((predicate) => [signatureOf(db, predicate), predicate]));
  const groups = [...batches([...distinct.values()], PREDICATES_PER_QUERY)].map(anyOf);
  const ids = db.selectFrom('records').select('id');
  let unreachable = 0;
  for (let last = ''; ; await setImmediate()) {
    let unseen = await ids
      .where('object', '=', object)
      .where('deleted_at', 'is', null)
      .where('id', '>', last)
      .orderBy('id')
      .limit(RECORDS_PER_STEP)
      .execute();
    if (unseen.length === 0) return unreachable;
    last = unseen.at(-1)?.id ?? last;
    for (const group of groups) {
      if (unseen.length === 0) break;
      const remaining = unseen.map(({ id }) => id);
      unseen = await ids.where('id', 'in', remaining).where(asFlag(group), '=', 0).execute();
    }
    unreachable += unseen.length;
  }
}

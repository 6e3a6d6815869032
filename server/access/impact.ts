import { sql } from 'kysely';
import { setImmediate } from 'node:timers/promises';
import type { Database } from '../platform/database/database.js';
import type { Restrictions } from '../platform/database/migrations/002-files.js';
import { asFlag, signatureOf, type Predicate } from '../platform/database/sql.js';
import { groupBy } from '../platform/objects.js';
import { accessibleObjects } from './apps.js';
import { inAnyApp } from './census.js';
import { restrictionTest, visibleCategoryIds, visiblePrivateOwners } from './file-gates.js';
import { reachesRecordOfFile } from './files.js';
import { recordsTable } from './foresight.js';
import { isVisibleRecord } from './records.js';
import { isAdmitted, type Viewer } from './viewer.js';

/** One user under the rules as they are, and as they would be. */
export interface Transition {
  before: Viewer;
  after: Viewer;
}

export interface Difference {
  gained: number;
  lost: number;
}

/** Files that are restricted alike, and whether their records are reached before and after. */
interface Bucket extends Restrictions {
  files: number;
  before?: 0 | 1;
  after?: 0 | 1;
}

type Buckets = ReadonlyMap<string, Bucket[]>;

const byPrivateOwner = (buckets: Bucket[]): Buckets =>
  groupBy(buckets, ({ private_owner }) => private_owner);

const seesRecord = (viewer: Viewer, object: string, table = 'records'): Predicate =>
  inAnyApp(viewer, (inApp) => isVisibleRecord(inApp, { object, table }));

function fileGateSignature(viewer: Viewer): string {
  return [isAdmitted(viewer), visibleCategoryIds(viewer), visiblePrivateOwners(viewer)].join(' ');
}

function compareFiles({ before, after }: Transition, sources: Buckets[]): Difference {
  const [passedBefore, passesAfter] = [restrictionTest(before), restrictionTest(after)];
  const owners = visiblePrivateOwners(before) && visiblePrivateOwners(after);
  const difference = { gained: 0, lost: 0 };
  for (const source of sources) {
    for (const owner of owners ?? source.keys()) {
      for (const bucket of source.get(owner) ?? []) {
        const saw = bucket.before !== 0 && passedBefore(bucket);
        const sees = bucket.after !== 0 && passesAfter(bucket);
        if (saw !== sees) difference[sees ? 'gained' : 'lost'] += bucket.files;
      }
    }
  }
  return difference;
}

/**
 * Counts what users gain and lose in any of their apps, taking the host's grant as given. Files on
 * host-owned records come from tallies; held records are read once for all users whose gates
 * compile alike.
 */
export class ImpactCounter {
  readonly #answers = new Map<string, Promise<unknown>>();

  constructor(private readonly db: Database) {}

  async count(transition: Transition): Promise<{ files: Difference; records: Difference }> {
    const { before, after } = transition;
    const objects = [before, after].flatMap(accessibleObjects).map(({ object }) => object.name);
    const records = { gained: 0, lost: 0 };
    let reach = '';
    let reachChanges = false;
    for (const object of new Set(objects)) {
      const [was, is] = [before, after].map((viewer) =>
        signatureOf(this.db, seesRecord(viewer, object)),
      );
      reach += `${was}${is}`;
      if (was === is && !after.rewrite?.objects.includes(object)) continue;
      reachChanges = true;
      const changed = await this.#once(`records${object}${was}${is}`, () =>
        this.#records(transition, object),
      );
      records.gained += changed.gained;
      records.lost += changed.lost;
    }

    if (!reachChanges && fileGateSignature(before) === fileGateSignature(after)) {
      return { files: { gained: 0, lost: 0 }, records };
    }
    const sources = [await this.#once('hosted', () => this.#hostedFiles())];
    const library = (await this.#once('libraries', () => this.#libraries())).get(before.user.id);
    if (library) sources.push(byPrivateOwner(library));
    if (reach) sources.push(await this.#once(`files${reach}`, () => this.#heldFiles(transition)));
    return { files: compareFiles(transition, sources), records };
  }

  #once<Answer>(key: string, ask: () => Promise<Answer>): Promise<Answer> {
    // Each query waits a turn, so that a long preview lets other requests through.
    if (!this.#answers.has(key)) this.#answers.set(key, setImmediate().then(ask));
    return this.#answers.get(key) as Promise<Answer>;
  }

  async #hostedFiles(): Promise<Buckets> {
    const tallies = this.db
      .selectFrom('file_tallies')
      .select(['category_id', 'private_owner', 'files'])
      .where('hosted', '=', 1)
      .where('trashed', '=', 0);
    return byPrivateOwner(await tallies.execute());
  }

  async #libraries(): Promise<Map<string | null, Bucket[]>> {
    const keys = ['library_owner', 'category_id', 'private_owner'] as const;
    const rows = await this.db
      .selectFrom('files')
      .select([...keys, sql<number>`count(*)`.as('files')])
      .where('library_owner', 'is not', null)
      .where('trashed_at', 'is', null)
      .groupBy(keys)
      .execute();
    return groupBy(rows, ({ library_owner }) => library_owner);
  }

  async #heldFiles({ before, after }: Transition): Promise<Buckets> {
    const reached = (viewer: Viewer) => asFlag(inAnyApp(viewer, reachesRecordOfFile));
    const { rows } = await sql<Bucket>`
      select category_id, private_owner, count(*) as files,
        ${reached(before)} as "before", ${reached(after)} as "after"
      from files where host_links = 0 and library_owner is null and trashed_at is null
      group by 1, 2, 4, 5`.execute(this.db);
    return byPrivateOwner(rows);
  }

  async #records({ before, after }: Transition, object: string): Promise<Difference> {
    const saw = asFlag(seesRecord(before, object));
    const sees = asFlag(seesRecord(after, object, after.rewrite ? 'future' : 'records'));
    const future = sql`join ${recordsTable(after.rewrite)} as future on future.id = records.id`;
    const { rows } = await sql<{ change: number; records: number }>`
      select ${sees} - ${saw} as change, count(*) as records
      from records ${after.rewrite ? future : sql``}
      where records.object = ${object} group by 1`.execute(this.db);
    const count = (change: number): number =>
      rows.find((row) => row.change === change)?.records ?? 0;
    return { gained: count(1), lost: count(-1) };
  }
}

// Open lists poll, so an answer is given again while nothing that it was made from has changed:
// the token's claims, the user, the rules, the record and its files.
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import { requireRecord, type ReachedRecord } from '../access/records.js';
import { isReadOnly } from '../access/stages.js';
import { currentCaller, type Caller, type Credentials } from '../identity/caller.js';
import type { Claims } from '../identity/schemas.js';
import type { Database } from '../platform/database/database.js';
import { memoize } from '../platform/objects.js';
import { MEGABYTE } from '../platform/units.js';
import type { Services } from '../services.js';
import { readRevision, readRevisionWithOthers } from './list-revisions.js';
import { listFiles } from './list.js';
import type { ListQuery, RecordFileList } from './schemas.js';

interface Answer {
  recordId: string;
  revision: number;
  json: Buffer<ArrayBuffer>;
}

const answersOf = memoize<Database, LRUCache<string, Answer>>(
  () =>
    new LRUCache({
      maxSize: 32 * MEGABYTE,
      sizeCalculation: ({ json }, key) => json.length + key.length + 400,
    }),
);

/** Without the expiry, which is checked on every request, so that a renewed token still matches. */
const digestOf = memoize((claims: Claims) =>
  hash('sha256', JSON.stringify({ ...claims, exp: undefined }), 'base64'),
);

function keyOf({ claims, stage, app = '', viewAs = '' }: Credentials, url: string): string {
  // Only the last part can hold a line break.
  return `${digestOf(claims)}\n${url}\n${stage}\n${app}\n${viewAs}`;
}

/** What a reader may do with such a file depends on other records, which no revision covers. */
async function dependsOnOtherRecords(
  db: Database,
  record: ReachedRecord,
  { files }: RecordFileList,
): Promise<boolean> {
  if (record.editable || files.length === 0) return false;
  const elsewhere = db
    .selectFrom('links')
    .select('file_id')
    .where(
      'file_id',
      'in',
      files.map(({ id }) => id),
    )
    .where('record_id', '<>', record.id);
  return (await elsewhere.limit(1).executeTakeFirst()) !== undefined;
}

/** The last answer to these credentials at this URL, if it still holds. */
export async function recallList(
  db: Database,
  credentials: Credentials,
  url: string,
): Promise<Buffer<ArrayBuffer> | undefined> {
  const last = answersOf(db).get(keyOf(credentials, url));
  if (!last) return undefined;
  const revision = await readRevisionWithOthers(db, [last.recordId, credentials.claims.sub]);
  return revision === last.revision ? last.json : undefined;
}

/** A record's list as JSON, which is kept for `recallList` where a revision vouches for it. */
export async function listAndRemember(
  services: Services,
  { credentials }: Caller,
  { recordId, query, url }: { recordId: string; query: ListQuery; url: string },
): Promise<Buffer<ArrayBuffer>> {
  const { db } = services;
  // Before all that the answer is made from, so that a change in between makes it look older.
  const revision = await readRevision(db, [recordId, credentials.claims.sub]);
  const caller = await currentCaller(services, credentials);
  const record = await requireRecord(db, caller, recordId);
  const list = await listFiles(db, caller, record, query);
  const json = Buffer.from(JSON.stringify(list));

  // A search also depends on the index, and a read-only view on drafts or on a second user.
  if (!revision || query.q || isReadOnly(caller)) return json;
  if (!(await dependsOnOtherRecords(db, record, list))) {
    answersOf(db).set(keyOf(credentials, url), { recordId, revision, json });
  }
  return json;
}

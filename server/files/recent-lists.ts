import { LRUCache } from 'lru-cache';
import type { ReachedRecord } from '../access/records.js';
import { isReadOnly } from '../access/stages.js';
import type { Viewer } from '../access/viewer.js';
import type { Database } from '../platform/database/database.js';
import { preparedRow } from '../platform/database/prepared.js';
import { memoize } from '../platform/objects.js';
import { listFiles } from './list.js';
import type { ListQuery, RecordFileList } from './schemas.js';

const MAX_BYTES = 32 * 1024 * 1024;

interface Answer {
  revision: number;
  json: Buffer<ArrayBuffer>;
}

const answersOf = memoize<Database, LRUCache<string, Answer>>(
  () =>
    new LRUCache({
      maxSize: MAX_BYTES,
      sizeCalculation: ({ json }, key) => json.length + key.length + 200,
    }),
);

const readRevision = preparedRow((db, recordId: string) =>
  db.selectFrom('list_revisions').select('revision').where('record_id', '=', recordId),
);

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

/**
 * A record's list as JSON. Open lists poll, so the last answer is given again for as long as the
 * user, the rules and the record's files are the same. All three are read on every request.
 */
export async function listFilesAsJson(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  query: ListQuery,
  { afresh }: { afresh: boolean },
): Promise<Buffer<ArrayBuffer> | string> {
  // A search also depends on the index, and a read-only view on drafts or on a second user.
  if (query.q || isReadOnly(viewer))
    return JSON.stringify(await listFiles(db, viewer, record, query));

  const key = JSON.stringify([
    viewer.user,
    viewer.metadata.version,
    record.id,
    record.editable,
    query,
  ]);
  // Before the list, so that a change in between makes the answer look older and never newer.
  const { revision = 0 } = (await readRevision(db, record.id)) ?? {};
  const last = answersOf(db).get(key);
  if (last?.revision === revision && !afresh) return last.json;

  const list = await listFiles(db, viewer, record, query);
  const json = Buffer.from(JSON.stringify(list));
  if (!(await dependsOnOtherRecords(db, record, list))) answersOf(db).set(key, { revision, json });
  return json;
}

import { setImmediate } from 'node:timers/promises';
import { MissingBlobError } from '../../platform/blobs/store.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { INDEX_JOB } from '../../platform/database/migrations/006-search-and-transfers.js';
import type { Job, JobKind } from '../../platform/jobs/job.js';
import type { Services } from '../../services.js';
import type { Passage } from './extract.js';
import { readVersion, type StoredVersion } from './read-version.js';
import { addSomeText, removeSomeText } from './store-text.js';
import { fold } from './words.js';

const LABELS_PER_STEP = 100;
const RETRY_MS = 5 * 60 * 1000;

interface UnreadVersion extends StoredVersion {
  version: number;
}

function findUnfolded(db: Database) {
  return db
    .selectFrom('file_search')
    .innerJoin('files', 'files.id', 'file_search.file_id')
    .select(['id', 'name', 'title', 'description'])
    .where('labels', 'is', null)
    .limit(LABELS_PER_STEP)
    .execute();
}

function findUnread(db: Database): Promise<UnreadVersion | undefined> {
  return db
    .selectFrom('file_search')
    .innerJoin('files', 'files.id', 'file_search.file_id')
    .innerJoin('file_versions as current', (join) =>
      join.onRef('current.file_id', '=', 'files.id').onRef('current.version', '=', 'files.version'),
    )
    .select(['id', 'files.version', 'files.name', 'files.content_type', 'files.size', 'blob_key'])
    .where('text_due', '<=', Date.now())
    .orderBy('text_due')
    .limit(1)
    .executeTakeFirst();
}

async function foldLabels(trx: Transaction): Promise<void> {
  for (const { id, name, title, description } of await findUnfolded(trx)) {
    const labels = [...new Set([name, title, description])].map(fold).join('\n');
    await trx.updateTable('file_search').set({ labels }).where('file_id', '=', id).execute();
  }
}

async function isCurrent(db: Database, file: UnreadVersion): Promise<boolean> {
  const row = await db
    .selectFrom('files')
    .select(['version', 'content_type'])
    .where('id', '=', file.id)
    .executeTakeFirst();
  return row?.version === file.version && row.content_type === file.content_type;
}

async function setTextDue(trx: Transaction, fileId: string, text_due: number | null) {
  await trx.updateTable('file_search').set({ text_due }).where('file_id', '=', fileId).execute();
}

/** Commits a little work, and then lets requests through. */
async function step(job: Job<null>, work: (trx: Transaction) => Promise<void>): Promise<void> {
  job.signal.throwIfAborted();
  await job.checkpoint((trx) => work(trx).then(() => null));
  await setImmediate();
}

/** Text stays due until its last step, so after a crash it is replaced from the start. */
async function replaceText(job: Job<null>, file: UnreadVersion, passages: Passage[]) {
  let isCleared = false;
  let stored = 0;
  for (let isDone = false; !isDone;) {
    await step(job, async (trx) => {
      isDone = !(await isCurrent(trx, file));
      if (isDone) return;
      isCleared ||= await removeSomeText(trx, file.id);
      if (!isCleared) return;
      stored = await addSomeText(trx, file.id, passages, stored);
      isDone = stored === passages.length;
      if (isDone) await setTextDue(trx, file.id, null);
    });
  }
}

async function indexText(job: Job<null>, services: Services, file: UnreadVersion): Promise<void> {
  const passages = await readVersion(services, file).catch((error) => {
    job.signal.throwIfAborted();
    services.log.warn({ err: error, file: file.id }, "A file's text could not be read");
    return error instanceof MissingBlobError ? [] : undefined;
  });
  if (passages) await replaceText(job, file, passages);
  else await step(job, (trx) => setTextDue(trx, file.id, Date.now() + RETRY_MS));
}

/** Brings the index up to date. Triggers on `files` enqueue it, and only one node runs it. */
export const indexer: JobKind<null, Services> = {
  name: INDEX_JOB,
  ordered: true,
  async run(job, services) {
    const { db, jobs } = services;
    for (;;) {
      while ((await findUnfolded(db)).length > 0) await step(job, foldLabels);
      const file = await findUnread(db);
      if (!file) break;
      await indexText(job, services, file);
    }
    await job.finish(async (trx) => {
      // A change since the last look found this job still queued, and so enqueued none.
      const isBehind = (await findUnfolded(trx)).length > 0 || (await findUnread(trx));
      if (isBehind) await jobs.enqueue(trx, indexer, null);
    });
  },
};

/** Comes back to text that an outage put off. */
export const indexRetry: JobKind<null, Services> = {
  name: 'search.retry',
  everyMs: RETRY_MS,
  run: (job, { jobs }) => job.finish((trx) => jobs.enqueue(trx, indexer, null, { id: INDEX_JOB })),
};

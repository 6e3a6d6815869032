import type { Selectable } from 'kysely';
import { setImmediate } from 'node:timers/promises';
import { visibleLinks } from '../access/files.js';
import { findRecord, requireRecord, type ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import { currentCaller, type Caller, type Credentials } from '../identity/caller.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { ApiError, notFound } from '../platform/errors.js';
import { newId } from '../platform/ids.js';
import type { JobKind } from '../platform/jobs/job.js';
import { now } from '../platform/text.js';
import type { Services } from '../services.js';
import { countMatching } from './filter.js';
import { deleteLink, insertLink } from './links.js';
import type { Migration } from './schemas.js';
import { credentialsFor } from './tickets.js';

const FILES_PER_STEP = 50;

type MigrationRow = Selectable<Tables['file_migrations']>;

interface Order {
  id: string;
  recordId: string;
  credentials: Credentials;
  done?: boolean;
}

function describeMigration({ id, state, total, migrated }: MigrationRow): Migration {
  return { id, done: state !== 'running', failed: state === 'failed', total, migrated };
}

/** A migration counts the files that its starter sees, so nobody else is told of it. */
export async function runningMigration(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
): Promise<Migration | undefined> {
  const row = await db
    .selectFrom('file_migrations')
    .selectAll()
    .where('record_id', '=', record.id)
    .where('user_id', '=', viewer.user.id)
    .where('state', '=', 'running')
    .executeTakeFirst();
  return row && describeMigration(row);
}

export async function requireMigration(
  db: Database,
  caller: Caller,
  id: string,
): Promise<Migration> {
  const row = await db
    .selectFrom('file_migrations')
    .selectAll()
    .where('id', '=', id)
    .where('user_id', '=', caller.actorId)
    .executeTakeFirst();
  if (!row || !(await findRecord(db, caller, row.record_id))) throw notFound('migration');
  return describeMigration(row);
}

/** Starts moving the caller's view of a Standard list to the Isolated one, unless that is under way. */
export async function startMigration(
  { jobs }: Services,
  trx: Transaction,
  caller: Caller,
  recordId: string,
): Promise<Migration> {
  const record = await requireRecord(trx, caller, recordId, 'edit');
  const running = await runningMigration(trx, caller, record);
  if (running) return running;
  const row: MigrationRow = {
    id: newId(),
    record_id: record.id,
    user_id: caller.user.id,
    state: 'running',
    total: await countMatching(trx, caller, record, 'Standard'),
    migrated: 0,
    created_at: now(),
  };
  await trx.insertInto('file_migrations').values(row).execute();
  const credentials = credentialsFor(caller, [record.id]);
  await jobs.enqueue(trx, migrationJob, { id: row.id, recordId: record.id, credentials });
  return describeMigration(row);
}

async function markFailed(trx: Transaction, { id }: Order): Promise<void> {
  await trx.updateTable('file_migrations').set({ state: 'failed' }).where('id', '=', id).execute();
}

/** Moves some files, as the starter may now. True once none is left. */
async function migrateSome(services: Services, trx: Transaction, order: Order): Promise<boolean> {
  const caller = await currentCaller(services, order.credentials, { db: trx, effect: 'write' });
  const record = await requireRecord(trx, caller, order.recordId, 'edit');
  const links = await visibleLinks(trx, caller, record, 'Standard')
    .select('file_id')
    .limit(FILES_PER_STEP)
    .execute();
  for (const { file_id: fileId } of links) {
    await insertLink(trx, fileId, record.id, 'Isolated');
    await deleteLink(trx, fileId, record.id, 'Standard');
    await audit(trx, caller.actorId, { action: 'file.migrated', fileId, recordId: record.id });
  }
  const left = await countMatching(trx, caller, record, 'Standard');
  await trx
    .updateTable('file_migrations')
    .set((row) => ({
      migrated: row('migrated', '+', links.length),
      total: row('migrated', '+', links.length + left),
      state: left === 0 ? 'succeeded' : 'running',
    }))
    .where('id', '=', order.id)
    .execute();
  return left === 0;
}

export const migrationJob: JobKind<Order, Services> = {
  name: 'file-migration',
  async run(job, services) {
    try {
      while (!job.payload.done) {
        job.signal.throwIfAborted();
        await job.checkpoint(async (trx) => ({
          ...job.payload,
          done: await migrateSome(services, trx, job.payload),
        }));
        await setImmediate();
      }
    } catch (error) {
      // The starter has lost their access, which trying again will not mend.
      if (!(error instanceof ApiError)) throw error;
      await job.finish((trx) => markFailed(trx, job.payload));
    }
  },
  giveUp: markFailed,
};

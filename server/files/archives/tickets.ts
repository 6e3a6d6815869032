import { createHash, randomBytes } from 'node:crypto';
import { visibleFiles } from '../../access/files.js';
import { requireRecord } from '../../access/records.js';
import type { Caller, Credentials } from '../../identity/caller.js';
import type { Database } from '../../platform/database/database.js';
import { notFound } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { JobKind } from '../../platform/jobs/job.js';
import { batches } from '../../platform/objects.js';
import { now } from '../../platform/text.js';
import type { Services } from '../../services.js';
import { ticketLifetime } from '../tickets.js';
import { reachAgain } from './contents.js';
import type { ArchiveContents, ArchiveReport, ArchiveTicket, Outcome } from './schemas.js';
import type { Archive } from './send.js';

const HOUR_MS = 60 * 60 * 1000;
const REPORT_MS = 24 * HOUR_MS;

const hashOf = (ticket: string): string => createHash('sha256').update(ticket).digest('hex');

/** The choice of files waits in the database, since it may be far too long for a URL. */
export async function issueTicket(
  db: Database,
  caller: Caller,
  contents: ArchiveContents,
): Promise<ArchiveTicket> {
  const id = newId();
  const ticket = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + ticketLifetime(caller) * 1000).toISOString();
  await db
    .insertInto('archives')
    .values({
      id,
      ticket_hash: hashOf(ticket),
      credentials: JSON.stringify(caller.credentials),
      contents: JSON.stringify(contents),
      started: 0,
      created_at: now(),
      expires_at: expiresAt,
    })
    .execute();
  return { id, route: `/archives/${id}/content?ticket=${ticket}`, expiresAt };
}

export async function redeemTicket(
  services: Services,
  id: string,
  ticket: string,
): Promise<Archive> {
  const { db } = services;
  const row = await db
    .selectFrom('archives')
    .select(['credentials', 'contents'])
    .where('id', '=', id)
    .where('ticket_hash', '=', hashOf(ticket))
    .where('expires_at', '>', now())
    .executeTakeFirst();
  if (!row) throw notFound('archive');
  const credentials: Credentials = JSON.parse(row.credentials);
  const contents: ArchiveContents = JSON.parse(row.contents);
  if (!(await reachAgain(services, credentials, contents.recordId))) throw notFound('archive');
  const archive = db.updateTable('archives').where('id', '=', id);
  await archive.set({ started: 1 }).execute();
  async function onEnd(outcome: Outcome): Promise<void> {
    await archive.set({ report: JSON.stringify(outcome) }).execute();
  }
  return { credentials, contents, onEnd };
}

/** For whoever asked for the archive, naming only the files that they can still see. */
export async function readReport(db: Database, caller: Caller, id: string): Promise<ArchiveReport> {
  const row = await db.selectFrom('archives').selectAll().where('id', '=', id).executeTakeFirst();
  const owner: Credentials | undefined = row && JSON.parse(row.credentials);
  const isOwner =
    owner?.claims.sub === caller.actorId && owner.viewAs === caller.credentials.viewAs;
  if (!row || !isOwner || (!row.started && row.expires_at <= now())) throw notFound('archive');
  await requireRecord(db, caller, (JSON.parse(row.contents) as ArchiveContents).recordId);
  if (!row.report) return { done: false, complete: false, files: 0, skipped: [] };

  const { complete, files, unreadableIds, absentIds }: Outcome = JSON.parse(row.report);
  const skipped: ArchiveReport['skipped'] = [];
  for (const ids of batches(unreadableIds)) {
    const visible = visibleFiles(db, caller).select(['id', 'name']).where('id', 'in', ids);
    for (const file of await visible.orderBy('id').execute()) {
      skipped.push({ ...file, code: 'unreadable', reason: 'The file could not be read.' });
    }
  }
  const { message: reason } = notFound('file');
  for (const id of absentIds) skipped.push({ id, name: null, code: 'not_found', reason });
  return { done: true, complete, files, skipped };
}

export const archiveSweep: JobKind<null, Services> = {
  name: 'archives.sweep',
  everyMs: HOUR_MS,
  run: (job) =>
    job.finish(async (trx) => {
      const oldest = new Date(Date.now() - REPORT_MS).toISOString();
      await trx.deleteFrom('archives').where('created_at', '<', oldest).execute();
    }),
};

import { sql } from 'kysely';
import { setImmediate } from 'node:timers/promises';
import { requireRecord, type ReachedRecord } from '../../access/records.js';
import { audit } from '../../audit/log.js';
import { currentCaller, type Caller, type Credentials } from '../../identity/caller.js';
import { write } from '../../platform/database/database.js';
import { ALWAYS } from '../../platform/database/sql.js';
import { ApiError } from '../../platform/errors.js';
import { MEGABYTE } from '../../platform/units.js';
import type { Services } from '../../services.js';
import { matchingLinks } from '../filter.js';
import type { ArchiveContents } from './schemas.js';

const FILES_PER_LOOK = 100;

/** No file starts later than this after the check that let it in: about what a socket holds. */
const BYTES_PER_LOOK = MEGABYTE;

/** Comes last, in place of whatever files were still due. */
export const SHUT_OUT = Symbol('shut out');

export interface ArchivedFile {
  id: string;
  name: string;
  size: number;
  version: number;
  blob_key: string;
  created_at: string;
  modified_at: string;
}

/** Undefined once the user is shut out of the record, or out of Fileward. */
export async function reachAgain(
  services: Services,
  credentials: Credentials,
  recordId: string,
): Promise<{ caller: Caller; record: ReachedRecord } | undefined> {
  try {
    const caller = await currentCaller(services, credentials);
    return { caller, record: await requireRecord(services.db, caller, recordId) };
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}

/** The next files of the list, by the rules as they are now. Undefined once it is out of reach. */
async function lookAhead(
  services: Services,
  credentials: Credentials,
  contents: ArchiveContents,
  after?: ArchivedFile,
): Promise<ArchivedFile[] | undefined> {
  const reached = await reachAgain(services, credentials, contents.recordId);
  if (!reached) return undefined;
  return matchingLinks(services.db, reached.caller, reached.record, contents.mode, contents)
    .innerJoin('files', 'files.id', 'links.file_id')
    .innerJoin('file_versions as current', (join) =>
      join.onRef('current.file_id', '=', 'files.id').onRef('current.version', '=', 'files.version'),
    )
    .select(['files.id', 'files.name', 'links.created_at'])
    .select(['current.size', 'current.version', 'blob_key', 'current.created_at as modified_at'])
    .where(
      after
        ? sql<boolean>`(links.created_at, links.file_id) > (${after.created_at}, ${after.id})`
        : ALWAYS,
    )
    .orderBy('links.created_at')
    .orderBy('links.file_id')
    .limit(FILES_PER_LOOK)
    .execute();
}

/** An archive's files, oldest first. Each is checked and audited just before its turn. */
export async function* filesToArchive(
  services: Services,
  credentials: Credentials,
  contents: ArchiveContents,
): AsyncGenerator<ArchivedFile | typeof SHUT_OUT> {
  const only = contents.fileIds && new Set(contents.fileIds);
  const except = new Set(contents.exceptIds);
  let last: ArchivedFile | undefined;
  while (only?.size !== 0) {
    const ahead = await lookAhead(services, credentials, contents, last);
    if (!ahead) return yield SHUT_OUT;
    if (ahead.length === 0) return;
    const due: ArchivedFile[] = [];
    let bytes = 0;
    for (const file of ahead) {
      last = file;
      if (except.has(file.id) || only?.delete(file.id) === false) continue;
      due.push(file);
      bytes += file.size;
      if (bytes >= BYTES_PER_LOOK) break;
    }
    await setImmediate();
    if (due.length === 0) continue;
    await write(services.db, async (trx) => {
      for (const { id, version } of due) {
        await audit(trx, credentials.claims.sub, {
          action: 'file.downloaded',
          fileId: id,
          recordId: contents.recordId,
          details: { version, archive: true },
        });
      }
    });
    yield* due;
  }
}

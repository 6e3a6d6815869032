import { currentCaller, type Caller, type Credentials } from '../identity/caller.js';
import { ApiError, notFound } from '../platform/errors.js';
import type { Services } from '../services.js';
import { requireVersion } from './content.js';
import type { Disposition } from './disposition.js';
import type { Ticket } from './schemas.js';

export const TICKET_SECONDS = 10 * 60;
const PURPOSE = 'download';

export interface Download {
  fileId: string;
  version?: number;
  disposition: Disposition;
}

/** A ticket never outlives the token whose claims it carries. */
export function ticketLifetime({ credentials }: Caller): number {
  return Math.min(
    TICKET_SECONDS,
    Math.floor(credentials.claims.exp) - Math.floor(Date.now() / 1000),
  );
}

/** The caller's credentials with the grants on these records alone, short enough for a URL. */
export function credentialsFor(
  { credentials, grants }: Caller,
  recordIds: readonly string[],
): Credentials {
  const kept = new Set(['*', ...recordIds]);
  const records = Object.fromEntries([...grants].filter(([id]) => kept.has(id)));
  return { ...credentials, claims: { ...credentials.claims, records } };
}

/** A ticket says who asks for what. Whether they may have it is decided on each use. */
export async function issueTicket(
  { db, tokens }: Services,
  caller: Caller,
  download: Download,
): Promise<Ticket> {
  // Pinned, so that the ranges of one download never come from two versions.
  const { version } = await requireVersion(db, caller, download.fileId, download.version);
  const links = await db
    .selectFrom('links')
    .select('record_id')
    .where('file_id', '=', download.fileId)
    .execute();
  const recordIds = links.map(({ record_id }) => record_id);
  const contents = { ...download, version, credentials: credentialsFor(caller, recordIds) };
  const seconds = ticketLifetime(caller);
  return {
    route: `/downloads/${await tokens.sealer.seal(PURPOSE, contents, seconds)}`,
    expiresAt: new Date((Math.floor(Date.now() / 1000) + seconds) * 1000).toISOString(),
  };
}

export async function redeemTicket(
  services: Services,
  ticket: string,
): Promise<Download & { caller: Caller }> {
  type Contents = Download & { credentials: Credentials };
  const contents = await services.tokens.sealer.unseal<Contents>(PURPOSE, ticket);
  if (!contents) throw notFound('file');
  const caller = await currentCaller(services, contents.credentials).catch((error) => {
    // Whoever holds the URL learns nothing about the user behind it.
    throw error instanceof ApiError ? notFound('file') : error;
  });
  return { ...contents, caller };
}

import type { Context } from 'hono';
import type { Selectable } from 'kysely';
import parseRange from 'range-parser';
import { visibleFiles } from '../access/files.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import { sendStream } from '../http/stream.js';
import type { ByteRange } from '../platform/blobs/store.js';
import { write, type Database } from '../platform/database/database.js';
import type { Tables } from '../platform/database/tables.js';
import { ApiError, notFound } from '../platform/errors.js';
import type { Services } from '../services.js';
import { presentationHeaders, type Disposition } from './disposition.js';

export type FileVersion = Selectable<Tables['file_versions']>;

/** One version of a file that the viewer can see; by default the current one. */
export async function requireVersion(
  db: Database,
  viewer: Viewer,
  fileId: string,
  version?: number,
): Promise<FileVersion> {
  const row = await visibleFiles(db, viewer)
    .innerJoin('file_versions', 'file_versions.file_id', 'files.id')
    .selectAll('file_versions')
    .where('files.id', '=', fileId)
    .where((row) => row('file_versions.version', '=', version ?? row.ref('files.version')))
    .executeTakeFirst();
  if (!row) throw notFound('file');
  return row;
}

/** The one range asked for. Several, a malformed one or a stale If-Range get the whole file. */
function requestedRange({ req }: Context, size: number, etag: string): ByteRange | undefined {
  const header = req.header('Range');
  if (!header || (req.header('If-Range') ?? etag) !== etag) return undefined;
  // The parser refuses a suffix longer than the file, which HTTP says to serve whole.
  const suffix = /^bytes=-(\d+)$/.exec(header)?.[1];
  const asked = suffix && Number(suffix) > size ? 'bytes=0-' : header;
  const ranges = parseRange(size, asked, { combine: true });
  if (ranges === -1) {
    throw new ApiError(416, 'range_not_satisfiable', 'The range starts past the end of the file.', {
      'Content-Range': `bytes */${size}`,
    });
  }
  return ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
}

interface Delivery {
  /** Who answers for the download in the audit log. */
  userId: string;
  publicLink?: string;
  disposition?: Disposition;
}

/** Answers with a version's bytes. The download is audited before any is sent. */
export async function sendContent(
  context: Context,
  { db, blobs }: Services,
  version: FileVersion,
  { userId, publicLink, disposition = 'attachment' }: Delivery,
): Promise<Response> {
  const etag = `"${version.sha256}"`;
  // A browser may keep the bytes, but must ask each time whether it may still show them.
  const validators = { ETag: etag, 'Cache-Control': 'private, no-cache' };
  if (context.req.header('If-None-Match')?.includes(etag)) {
    return new Response(null, { status: 304, headers: validators });
  }
  const range = requestedRange(context, version.size, etag);
  const headers = {
    ...validators,
    'Accept-Ranges': 'bytes',
    ...presentationHeaders(version, disposition),
    'Content-Length': String(range ? range.end - range.start + 1 : version.size),
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${version.size}` }),
  };
  const event = {
    action: publicLink ? 'file.downloadedByPublicLink' : 'file.downloaded',
    fileId: version.file_id,
    details: { version: version.version, range, publicLink },
  } as const;
  const open = () =>
    write(db, (trx) => audit(trx, userId, event)).then(() => blobs.read(version.blob_key, range));
  return sendStream(context, open, { status: range ? 206 : 200, headers });
}

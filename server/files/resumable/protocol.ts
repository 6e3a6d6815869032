import type { Context } from 'hono';
import { isUtf8 } from 'node:buffer';
import { z } from 'zod';
import { ApiError, malformed } from '../../platform/errors.js';
import { ExternalId } from '../../platform/ids.js';
import { isStorable } from '../../platform/text.js';
import { parseRequestPart } from '../../platform/validation.js';
import { UploadQuery } from '../schemas.js';
import type { Target } from './target.js';
import type { OpenUpload } from './uploads.js';

export const TUS_VERSION = '1.0.0';
export const CHUNK_TYPE = 'application/offset+octet-stream';

const NewFile = UploadQuery.extend({ recordId: ExternalId }).strict();
const NewVersion = z.strictObject({ fileId: z.string(), name: z.string().optional() });

export function requireTus({ req }: Context): void {
  if (req.header('Tus-Resumable') === TUS_VERSION) return;
  const message = `Send the header "Tus-Resumable: ${TUS_VERSION}".`;
  throw new ApiError(412, 'unsupported_tus_version', message, { 'Tus-Version': TUS_VERSION });
}

export function requireChunk({ req }: Context): void {
  if (req.header('Content-Type') === CHUNK_TYPE) return;
  throw new ApiError(415, 'unsupported_media_type', `Send a chunk as ${CHUNK_TYPE}.`);
}

export function byteCount({ req }: Context, header: 'Upload-Length' | 'Upload-Offset'): number {
  const text = req.header(header) ?? '';
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw malformed('invalid_request', `${header} must be a number of bytes.`);
}

function decodePair(pair: string): [key: string, value: string] {
  const [, key, encoded = ''] = /^\s*(\S+)(?: ([A-Za-z0-9+/]*={0,2}))?\s*$/.exec(pair) ?? [];
  const bytes = Buffer.from(encoded, 'base64');
  if (key && isUtf8(bytes) && isStorable(bytes.toString())) return [key, bytes.toString()];
  throw malformed('invalid_request', 'Upload-Metadata holds pairs of a key and UTF-8 in base64.');
}

/** A key that is unknown or repeated is refused, or a misspelt `private` would leave a file open. */
export function targetOf({ req }: Context): Target {
  const pairs = (req.header('Upload-Metadata') ?? '').split(',').filter(Boolean).map(decodePair);
  if (new Map(pairs).size < pairs.length) {
    throw malformed('invalid_request', 'Upload-Metadata holds a key twice.');
  }
  // Common tus clients add `filename` and `filetype` by themselves.
  const { filename, ...given } = Object.fromEntries(pairs.filter(([key]) => key !== 'filetype'));
  const schema: z.ZodType<Target> = 'fileId' in given ? NewVersion : NewFile;
  return parseRequestPart(schema, { name: filename, ...given }, 'Upload-Metadata');
}

export function tusResponse(status: number, upload?: OpenUpload, headers = {}): Response {
  const progress = upload && {
    'Upload-Offset': String(upload.received),
    'Upload-Length': String(upload.size),
    'Upload-Expires': new Date(upload.expires_at).toUTCString(),
    ...(upload.file_id && { 'Fileward-File-Id': upload.file_id }),
  };
  return new Response(null, {
    status,
    headers: { 'Tus-Resumable': TUS_VERSION, ...progress, ...headers },
  });
}

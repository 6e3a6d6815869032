import type { Context } from 'hono';
import { requestBytes } from '../../http/body.js';
import { writeAs, type Caller } from '../../identity/caller.js';
import { MissingBlobError, type BlobStore } from '../../platform/blobs/store.js';
import { write, type Transaction } from '../../platform/database/database.js';
import { ApiError, conflict, notFound, tooLarge } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Services } from '../../services.js';
import { withStoredBlob } from '../receive.js';
import { admitTarget, commitTarget } from './target.js';
import {
  discardUpload,
  nextExpiry,
  PART_FOLDER,
  partKeys,
  requireUpload,
  type OpenUpload,
} from './uploads.js';

interface Part {
  blob_key: string;
  size: number;
}

function requireOffset(upload: OpenUpload, offset: number): void {
  if (upload.received === offset && !upload.file_id) return;
  throw conflict('wrong_offset', `The upload has ${upload.received} of ${upload.size} bytes.`);
}

/** Moves the offset, unless another request, on whichever node, has moved it first. */
async function advance(
  trx: Transaction,
  caller: Caller,
  { id, received }: OpenUpload,
  progress: Pick<OpenUpload, 'received'> & Partial<OpenUpload>,
): Promise<OpenUpload> {
  requireOffset(await requireUpload(trx, caller, id), received);
  return trx
    .updateTable('uploads')
    .set({ ...progress, expires_at: nextExpiry() })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** Stores a request's bytes. What arrived before a connection dropped is kept. */
async function storePart(context: Context, blobs: BlobStore, room: number): Promise<Part> {
  const error = (): ApiError => tooLarge('upload_too_long', 'The chunk runs past Upload-Length.');
  const body = requestBytes(context, { bytes: room, error });
  const part = { blob_key: `${PART_FOLDER}/${newId()}`, size: 0 };
  async function* arrived(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of body) {
        part.size += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof ApiError && error.code === 'incomplete_body')) throw error;
    }
  }
  await blobs.put(part.blob_key, arrived());
  return part;
}

/**
 * Joins the parts into the file. The last bytes count as received only together with the file,
 * so whatever goes wrong, no upload is ever left at 100%.
 */
export async function completeUpload(
  services: Services,
  caller: Caller,
  upload: OpenUpload,
  lastPart?: Part,
): Promise<OpenUpload> {
  const { db, blobs } = services;
  const earlier = await partKeys(db, upload.id);
  async function* joined(): AsyncGenerator<Uint8Array> {
    for (const key of earlier) yield* await blobs.read(key);
    if (lastPart) yield* await blobs.read(lastPart.blob_key);
  }
  const completed = await withStoredBlob(blobs, joined(), (blob) =>
    writeAs(services, caller, async (trx, caller) => {
      requireOffset(await requireUpload(trx, caller, upload.id), upload.received);
      if (blob.size !== upload.size) throw notFound('upload');
      const file = await commitTarget(trx, caller, JSON.parse(upload.target), blob);
      await trx.deleteFrom('upload_parts').where('upload_id', '=', upload.id).execute();
      return advance(trx, caller, upload, { received: upload.size, file_id: file.id });
    }),
  ).catch(async (error) => {
    // Parts are in no backup. Without them, or after a refusal, the upload can never end.
    const isFinal = error instanceof MissingBlobError || error instanceof ApiError;
    if (!isFinal) throw error;
    requireOffset(await requireUpload(db, caller, upload.id), upload.received);
    await discardUpload(services, upload.id);
    throw error instanceof ApiError ? error : notFound('upload');
  });
  for (const key of earlier) await blobs.delete(key);
  return completed;
}

export async function appendChunk(
  context: Context,
  services: Services,
  caller: Caller,
  upload: OpenUpload,
  offset: number,
): Promise<OpenUpload> {
  const { db, blobs } = services;
  requireOffset(upload, offset);
  await admitTarget(db, caller, JSON.parse(upload.target), upload.size);
  const part = await storePart(context, blobs, upload.size - offset);
  const received = offset + part.size;
  const removePart = (): Promise<void> => blobs.delete(part.blob_key);
  if (received === upload.size) {
    return completeUpload(services, caller, upload, part).finally(removePart);
  }
  if (part.size === 0) return removePart().then(() => upload);
  return write(db, async (trx) => {
    const advanced = await advance(trx, caller, upload, { received });
    const row = { ...part, upload_id: upload.id, position: offset };
    await trx.insertInto('upload_parts').values(row).execute();
    return advanced;
  }).catch(async (error) => {
    if (error instanceof ApiError) await removePart();
    throw error;
  });
}

import { buffer } from 'node:stream/consumers';
import { MissingBlobError } from '../../platform/blobs/store.js';
import { write } from '../../platform/database/database.js';
import { newId } from '../../platform/ids.js';
import { memoize } from '../../platform/objects.js';
import type { Services } from '../../services.js';
import type { FileVersion } from '../content.js';
import { renderThumbnail } from './render.js';

export const THUMBNAIL_FOLDER = 'thumbnails';

/** The thumbnail, null where there can be none, or undefined where it has to be made. */
async function readCached(
  { db, blobs }: Services,
  { file_id, version }: FileVersion,
): Promise<Buffer | null | undefined> {
  const row = await db
    .selectFrom('thumbnails')
    .select('blob_key')
    .where('file_id', '=', file_id)
    .where('version', '=', version)
    .executeTakeFirst();
  if (!row?.blob_key) return row && null;
  return blobs.read(row.blob_key).then(buffer, (error) => {
    if (!(error instanceof MissingBlobError)) throw error;
    return undefined;
  });
}

async function makeAndCache({ db, blobs }: Services, source: FileVersion): Promise<Buffer | null> {
  const { file_id, version } = source;
  const thumbnail = await renderThumbnail(await buffer(await blobs.read(source.blob_key)));
  const blob_key = thumbnail ? `${THUMBNAIL_FOLDER}/${newId()}` : null;
  if (thumbnail && blob_key) await blobs.put(blob_key, [thumbnail]);
  await write(db, async (trx) => {
    const file = trx.selectFrom('files').select('id').where('id', '=', file_id);
    if (!(await file.where('version', '=', version).executeTakeFirst())) return;
    await trx
      .insertInto('thumbnails')
      .values({ file_id, version, blob_key })
      .onConflict((existing) => existing.column('file_id').doUpdateSet({ version, blob_key }))
      .execute();
  });
  return thumbnail ?? null;
}

const queueOf = memoize<Services, { last: Promise<unknown> }>(() => ({ last: Promise.resolve() }));

/** A node decodes one image at a time, so a page of new tiles costs the memory of one. */
export async function thumbnailOf(services: Services, source: FileVersion): Promise<Buffer | null> {
  const cached = await readCached(services, source);
  if (cached !== undefined) return cached;
  const queue = queueOf(services);
  const made = queue.last.then(async () => {
    const meanwhile = await readCached(services, source);
    return meanwhile === undefined ? makeAndCache(services, source) : meanwhile;
  });
  queue.last = made.catch(() => {});
  return made;
}

import type { Selectable } from 'kysely';
import { writeAs, type Caller } from '../../identity/caller.js';
import { write, type Database } from '../../platform/database/database.js';
import type { Tables } from '../../platform/database/tables.js';
import { ApiError, notFound } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { now } from '../../platform/text.js';
import type { Services } from '../../services.js';
import { admitTarget, type Target } from './target.js';

export const PART_FOLDER = 'uploads';
export const MAX_OPEN_UPLOADS = 200;
const LIFETIME_MS = 24 * 60 * 60 * 1000;

export type OpenUpload = Selectable<Tables['uploads']>;

export function nextExpiry(): string {
  return new Date(Date.now() + LIFETIME_MS).toISOString();
}

export function createUpload(
  services: Services,
  caller: Caller,
  target: Target,
  size: number,
): Promise<OpenUpload> {
  return writeAs(services, caller, async (trx, caller) => {
    await admitTarget(trx, caller, target, size);
    const { open } = await trx
      .selectFrom('uploads')
      .select(({ fn }) => fn.countAll<number>().as('open'))
      .where('user_id', '=', caller.user.id)
      .where('file_id', 'is', null)
      .where('expires_at', '>', now())
      .executeTakeFirstOrThrow();
    if (open >= MAX_OPEN_UPLOADS) {
      const message = `You have ${MAX_OPEN_UPLOADS} unfinished uploads. Finish or cancel some first.`;
      throw new ApiError(429, 'too_many_uploads', message);
    }
    const upload = { id: newId(), user_id: caller.user.id, target: JSON.stringify(target), size };
    return trx
      .insertInto('uploads')
      .values({ ...upload, received: 0, expires_at: nextExpiry() })
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

/** An upload exists only for the user who began it. */
export async function requireUpload(db: Database, caller: Caller, id: string): Promise<OpenUpload> {
  const upload = await db
    .selectFrom('uploads')
    .selectAll()
    .where('id', '=', id)
    .where('user_id', '=', caller.user.id)
    .where('expires_at', '>', now())
    .executeTakeFirst();
  if (!upload) throw notFound('upload');
  return upload;
}

/** The blobs that hold what has arrived, in order. */
export async function partKeys(db: Database, id: string): Promise<string[]> {
  const parts = db.selectFrom('upload_parts').select('blob_key').where('upload_id', '=', id);
  return (await parts.orderBy('position').execute()).map(({ blob_key }) => blob_key);
}

export async function discardUpload({ db, blobs }: Services, id: string): Promise<void> {
  const keys = await write(db, async (trx) => {
    const keys = await partKeys(trx, id);
    await trx.deleteFrom('uploads').where('id', '=', id).execute();
    return keys;
  });
  for (const key of keys) await blobs.delete(key);
}

import { sql } from 'kysely';
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { write, type Database } from '../../platform/database/database.js';
import { ApiError, notFound } from '../../platform/errors.js';
import { normalize } from '../../platform/text.js';

const MAX_GUESSES = 10;
const GUESS_PERIOD_MS = 15 * 60 * 1000;

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(normalize(password), salt, 32, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `scrypt:${salt}:${(await derive(password, salt)).toString('hex')}`;
}

async function matches(password: string, hash: string): Promise<boolean> {
  const [, salt = '', key = ''] = hash.split(':');
  return timingSafeEqual(await derive(password, salt), Buffer.from(key, 'hex'));
}

export class TooManyGuessesError extends ApiError {
  constructor(readonly waitSeconds: number) {
    super(429, 'too_many_attempts', 'Too many wrong passwords. Try again later.', {
      'Retry-After': String(waitSeconds),
    });
  }
}

/** Counted before it is checked, so that guesses sent all at once meet the same limit. */
function countGuess(db: Database, id: string): Promise<void> {
  return write(db, async (trx) => {
    const link = await trx
      .selectFrom('public_links')
      .select(['guesses', 'guesses_until'])
      .where('id', '=', id)
      .executeTakeFirst();
    if (!link) throw notFound('link');
    const remainingMs = link.guesses_until - Date.now();
    if (remainingMs > 0 && link.guesses >= MAX_GUESSES) {
      throw new TooManyGuessesError(Math.ceil(remainingMs / 1000));
    }
    const counted =
      remainingMs > 0
        ? { guesses: link.guesses + 1 }
        : { guesses: 1, guesses_until: Date.now() + GUESS_PERIOD_MS };
    await trx.updateTable('public_links').set(counted).where('id', '=', id).execute();
  });
}

/** Whether the password opens the link. Only wrong ones count towards the limit. */
export async function tryPassword(
  db: Database,
  link: { id: string; passwordHash: string | null },
  password: string,
): Promise<boolean> {
  if (link.passwordHash === null) return true;
  await countGuess(db, link.id);
  if (!(await matches(password, link.passwordHash))) return false;
  await write(db, (trx) =>
    trx
      .updateTable('public_links')
      .set({ guesses: sql`guesses - 1` })
      .where('id', '=', link.id)
      .where('guesses', '>', 0)
      .execute(),
  );
  return true;
}

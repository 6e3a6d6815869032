import { createHash, randomBytes } from 'node:crypto';
import { audit } from '../audit/log.js';
import { permissionSetType } from '../metadata/types/permission-set.js';
import { write, type Transaction } from '../platform/database/database.js';
import { unauthenticated } from '../platform/errors.js';
import type { Services } from '../services.js';
import { allUsers } from './directory.js';
import { saveUser } from './save-user.js';

const CONSOLE_SESSION_SECONDS = 8 * 60 * 60;

/** Not `admin`: a host may well sign tokens for a user of its own with that id. */
const FIRST_ADMINISTRATOR = 'fileward-admin';
const SETUP_CODE_MS = 24 * 60 * 60 * 1000;

const hashOf = (code: string): string => createHash('sha256').update(code).digest('hex');

/** A code that signs a user in to the console once. Without a user, it makes the first one. */
export async function issueCode(
  trx: Transaction,
  userId: string | null,
  validForMs: number,
): Promise<string> {
  const code = randomBytes(24).toString('base64url');
  await trx.deleteFrom('sign_in_codes').where('expires_at', '<', Date.now()).execute();
  await trx
    .insertInto('sign_in_codes')
    .values({ hash: hashOf(code), user_id: userId, expires_at: Date.now() + validForMs })
    .execute();
  return code;
}

async function hasAdministrator(services: Services, trx: Transaction): Promise<boolean> {
  const metadata = await services.metadata.current(trx);
  const administers = (set: string): boolean | undefined =>
    metadata.get(permissionSetType, set)?.fields.permissions.includes('Administrator');
  return (await allUsers(trx)).some(
    ({ source, active, permissionSets }) =>
      source === 'directory' && active && permissionSets.some(administers),
  );
}

/** A setup code, for as long as the directory has no active administrator. */
export function issueSetupCode(services: Services): Promise<string | undefined> {
  return write(services.db, async (trx) =>
    (await hasAdministrator(services, trx)) ? undefined : issueCode(trx, null, SETUP_CODE_MS),
  );
}

async function setUp(services: Services, trx: Transaction): Promise<string | undefined> {
  if (await hasAdministrator(services, trx)) return undefined;
  const author = { authorId: FIRST_ADMINISTRATOR, metadata: await services.metadata.current(trx) };
  await trx.deleteFrom('sign_in_codes').where('user_id', 'is', null).execute();
  const { id } = await saveUser(trx, author, FIRST_ADMINISTRATOR, {
    name: 'Administrator',
    permissionSets: ['Fileward_User', 'Administrator', 'Manage_Categories'],
  });
  return id;
}

export async function redeemCode(services: Services, code: string): Promise<string> {
  const sub = await write(services.db, async (trx) => {
    const issued = await trx
      .deleteFrom('sign_in_codes')
      .where('hash', '=', hashOf(code))
      .where('expires_at', '>', Date.now())
      .returning('user_id')
      .executeTakeFirst();
    const userId = issued && (issued.user_id ?? (await setUp(services, trx)));
    if (!userId) throw unauthenticated('invalid_code', 'This link has expired or has been used.');
    await audit(trx, userId, { action: 'user.signedIn' });
    return userId;
  });
  return services.tokens.sign({ sub }, CONSOLE_SESSION_SECONDS);
}

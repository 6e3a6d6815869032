import { userFromRow } from '../identity/directory.js';
import { saveUser } from '../identity/save-user.js';
import type { Caller } from '../identity/caller.js';
import type { DirectoryUser } from '../identity/schemas.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { batches } from '../platform/objects.js';
import { changeBetween } from './change.js';
import type { ImportedUser, UserChanges } from './schemas.js';

/** Those who are only remembered from a token count as new: their claims are not theirs to keep. */
async function inDirectory(
  db: Database,
  users: readonly ImportedUser[],
): Promise<Map<string, DirectoryUser>> {
  const found = new Map<string, DirectoryUser>();
  for (const ids of batches(users.map(({ id }) => id))) {
    const rows = await db
      .selectFrom('users')
      .selectAll()
      .where('source', '=', 'directory')
      .where('id', 'in', ids)
      .execute();
    for (const row of rows) found.set(row.id, userFromRow(row));
  }
  return found;
}

function compare(
  users: readonly ImportedUser[],
  directory: Map<string, DirectoryUser>,
): UserChanges {
  return {
    users: users.map((user) => {
      const before = directory.get(user.id);
      return { ...user, change: changeBetween(before, { ...before, ...user }) };
    }),
  };
}

export async function compareUsers(
  db: Database,
  users: readonly ImportedUser[],
): Promise<UserChanges> {
  return compare(users, await inDirectory(db, users));
}

/** Sets each user's name, role and whether they are active. All else that an admin gave them stays. */
export async function saveUsers(
  trx: Transaction,
  { actorId, metadata }: Caller,
  users: readonly ImportedUser[],
): Promise<UserChanges> {
  const directory = await inDirectory(trx, users);
  const changes = compare(users, directory);
  for (const { change, ...user } of changes.users) {
    if (change === 'unchanged') continue;
    const before = directory.get(user.id) ?? { permissionSets: ['Fileward_User'] };
    await saveUser(trx, { authorId: actorId, metadata }, user.id, { ...before, ...user });
  }
  return changes;
}

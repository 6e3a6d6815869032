import { inEveryApp, sightOf, type Subject } from '../access/census.js';
import { ASSUMED_GRANTS, createViewer } from '../access/viewer.js';
import { allUsers } from '../identity/directory.js';
import type { Metadata } from '../metadata/snapshot.js';
import type { Database } from '../platform/database/database.js';
import { pacer } from '../platform/pacer.js';
import { compareText } from '../platform/text.js';
import type { Viewers } from './schemas.js';

const MAX_LISTED = 1000;

/** The known users who can see something from at least one of their apps. */
export async function whoCanSee(
  db: Database,
  metadata: Metadata,
  subject: Subject,
): Promise<Viewers> {
  const sees = await sightOf(db, subject);
  const pause = pacer();
  const users: Viewers['users'] = [];
  for (const user of await allUsers(db)) {
    await pause();
    for (const viewer of inEveryApp(createViewer(user, metadata, { grants: ASSUMED_GRANTS }))) {
      if (!(await sees(viewer))) continue;
      users.push({ id: user.id, name: user.name, role: user.role });
      break;
    }
  }
  users.sort((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  return { users: users.slice(0, MAX_LISTED), total: users.length, assumesHostGrants: true };
}

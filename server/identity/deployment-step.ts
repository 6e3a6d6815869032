import type { DeploymentStep } from '../deployments/step.js';
import { keyOf } from '../metadata/type.js';
import { groupBy } from '../platform/objects.js';
import { listSome } from '../platform/text.js';
import { allUsers } from './directory.js';
import { referencesOf, resolves } from './user-references.js';

/** Refuses to take away what a directory user names. Claims are the host's, and do not count. */
export const keepWhatUsersName: DeploymentStep = {
  async *check({ changes, before, after }, db) {
    if (!changes.some((change) => change.after === null || change.type === 'App')) return;
    const broken = (await allUsers(db))
      .filter(({ source }) => source === 'directory')
      .flatMap((user) => referencesOf(user).map((reference) => ({ ...reference, user: user.id })))
      .filter((reference) => resolves(reference, before) && !resolves(reference, after));
    for (const uses of groupBy(broken, (use) => `${keyOf(use)}/${use.appRole}`).values()) {
      const [{ type, name, appRole }] = uses;
      const subject = appRole === undefined ? 'It' : `Its role ${appRole}`;
      const users = listSome(uses.map(({ user }) => user));
      yield { type, name, problem: `${subject} cannot be deleted: these users have it: ${users}.` };
    }
  },
};

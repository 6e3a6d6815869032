import { countUnreachable } from '../access/census.js';
import { roleSeesCategory } from '../access/file-gates.js';
import { createViewer, isAdmitted, type Viewer } from '../access/viewer.js';
import { categoriesInUse } from '../deployments/categories.js';
import { allUsers } from '../identity/directory.js';
import type { Metadata } from '../metadata/snapshot.js';
import { objectType } from '../metadata/types/object.js';
import { roleType } from '../metadata/types/role.js';
import type { Database } from '../platform/database/database.js';
import type { AccessReview } from './schemas.js';

type Warning = AccessReview['warnings'][number];

/** A record that only `Global_View` reaches is one that nobody it was meant for can reach. */
function withoutBypass(viewer: Viewer): Viewer {
  const permissions = [...viewer.permissions].filter((permission) => permission !== 'Global_View');
  return { ...viewer, permissions: new Set(permissions) };
}

async function recordWarnings(
  db: Database,
  metadata: Metadata,
  viewers: Viewer[],
): Promise<Warning[]> {
  const warnings: Warning[] = [];
  for (const { name } of metadata.all(objectType)) {
    const count = await countUnreachable(db, viewers.map(withoutBypass), name);
    if (count > 0) warnings.push({ kind: 'unreachable_records', subject: name, count });
  }
  return warnings;
}

export async function reviewAccess(
  db: Database,
  metadata: Metadata,
  { withRecords }: { withRecords: boolean },
): Promise<AccessReview> {
  const roles = metadata.all(roleType).map(({ name, label }) => ({ name, label }));
  const viewers = (await allUsers(db))
    .map((user) => createViewer(user, metadata))
    .filter(isAdmitted);
  const heldRoles = new Set(viewers.map(({ user }) => user.role));
  const categories = (await categoriesInUse(db, metadata)).map(({ category, active, files }) => ({
    name: category.name,
    active,
    files,
    roles: roles
      .map(({ name }) => name)
      .filter((role) => roleSeesCategory(metadata, role, category)),
  }));

  const warnings = categories.flatMap(
    ({ name: subject, active, files: count, roles }): Warning[] => {
      if (!active) return count > 0 ? [{ kind: 'inactive_rule', subject, count }] : [];
      return roles.some((role) => heldRoles.has(role))
        ? []
        : [{ kind: 'category_unseen', subject, count }];
    },
  );
  if (withRecords) warnings.push(...(await recordWarnings(db, metadata, viewers)));
  return { roles, categories, warnings };
}

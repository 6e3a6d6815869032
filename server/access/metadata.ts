import type { Stage } from '../metadata/snapshot.js';
import type { Permission } from '../metadata/types/permission-set.js';
import { forbidden } from '../platform/errors.js';
import { own } from '../platform/objects.js';
import { quote } from '../platform/text.js';
import { has, requirePermission, type Viewer } from './viewer.js';

type Delegation = Readonly<Record<string, Permission>>;

/** Who besides an Administrator may deploy a type. */
const DEPLOYERS: Delegation = { VisibilityRule: 'Manage_Categories', Page: 'App_Builder' };

/** Who besides an Administrator may read a type. Private pages exist only in staging. */
const READERS: Record<Stage, Delegation> = {
  production: { Role: 'Manage_Categories', VisibilityRule: 'Manage_Categories' },
  staging: {
    Role: 'Manage_Categories',
    VisibilityRule: 'Manage_Categories',
    Page: 'App_Builder',
    Group: 'App_Builder',
    Object: 'App_Builder',
    App: 'App_Builder',
  },
};

function isAllowed(viewer: Viewer, delegation: Delegation, type: string): boolean {
  return has(viewer, 'Administrator', own(delegation, type) ?? 'Administrator');
}

export function mayReadType(viewer: Viewer, type: string): boolean {
  return isAllowed(viewer, READERS[viewer.stage], type);
}

export function requireMetadataReader(viewer: Viewer, type?: string): void {
  const readers = READERS[viewer.stage];
  const delegates = type === undefined ? Object.values(readers) : [own(readers, type) ?? []].flat();
  requirePermission(viewer, 'Administrator', ...new Set(delegates));
}

export function mayDeployType(viewer: Viewer, type: string): boolean {
  return isAllowed(viewer, DEPLOYERS, type);
}

/** The types whose deployments the viewer may make and look at; undefined for all. */
export function deployableTypes(viewer: Viewer): string[] | undefined {
  if (has(viewer, 'Administrator')) return undefined;
  return Object.keys(DEPLOYERS).filter((type) => mayDeployType(viewer, type));
}

/** Guards deploying, previewing, cancelling and rolling back records of these types. */
export function requireDeployer(viewer: Viewer, types: Iterable<string> = []): void {
  requirePermission(viewer, 'Administrator', ...Object.values(DEPLOYERS));
  for (const type of types) {
    if (mayDeployType(viewer, type)) continue;
    throw forbidden('missing_permission', `You may not deploy records of the type ${quote(type)}.`);
  }
}

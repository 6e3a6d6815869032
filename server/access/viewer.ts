import type { Metadata, Stage } from '../metadata/snapshot.js';
import { permissionSetType, type Permission } from '../metadata/types/permission-set.js';
import { allOf, NEVER, type Predicate } from '../platform/database/sql.js';
import { forbidden } from '../platform/errors.js';
import type { RecordRewrite } from './foresight.js';

export interface User {
  id: string;
  name: string;
  active: boolean;
  role: string | null;
  permissionSets: readonly string[];
  team: string | null;
  groups: readonly string[];
  appRoles: Readonly<Record<string, string>>;
  fields: Readonly<Record<string, unknown>>;
}

export type Grant = 'read' | 'edit';

/** What the host grants on its own records, by id. `*` stands for all that are not named. */
export type HostGrants = ReadonlyMap<string, Grant>;

const NO_GRANTS: HostGrants = new Map();

/** Fileward cannot know whom a host would grant, so admin tools assume this. */
export const ASSUMED_GRANTS: HostGrants = new Map([['*', 'read']]);

/** Everything that an access decision depends on, fixed for one request. */
export interface Viewer {
  readonly user: User;
  readonly metadata: Metadata;
  readonly permissions: ReadonlySet<Permission>;
  readonly grants: HostGrants;
  readonly stage: Stage;
  readonly app?: string;
  /** The administrator who is viewing as this user. Only what both may see is shown. */
  readonly supervisor?: Viewer;
  /** Only in a preview: what the deployment would do to held records. */
  readonly rewrite?: RecordRewrite;
}

export function createViewer(
  user: User,
  metadata: Metadata,
  context: Partial<Pick<Viewer, 'grants' | 'stage' | 'app' | 'supervisor' | 'rewrite'>> = {},
): Viewer {
  const { grants = NO_GRANTS, stage = 'production', app, supervisor, rewrite } = context;
  const permissions = new Set(
    user.permissionSets.flatMap(
      (name) => metadata.get(permissionSetType, name)?.fields.permissions ?? [],
    ),
  );
  return { user, metadata, permissions, grants, stage, app, supervisor, rewrite };
}

/** Gate 1. */
export function isAdmitted({ user, permissions }: Viewer): boolean {
  return user.active && permissions.has('Fileward_User');
}

/** Whether the viewer has at least one of the permissions. None counts without gate 1. */
export function has(viewer: Viewer, ...permissions: Permission[]): boolean {
  return isAdmitted(viewer) && permissions.some((permission) => viewer.permissions.has(permission));
}

export function requirePermission(viewer: Viewer, ...permissions: Permission[]): void {
  if (has(viewer, ...permissions)) return;
  throw forbidden('missing_permission', `This needs the permission ${permissions.join(' or ')}.`);
}

/** Applies a rule to the viewer and to whoever is looking over their shoulder, behind gate 1. */
export function forEveryoneLooking(viewer: Viewer, rule: (viewer: Viewer) => Predicate): Predicate {
  if (!isAdmitted(viewer)) return NEVER;
  const { supervisor } = viewer;
  return supervisor ? allOf([rule(viewer), forEveryoneLooking(supervisor, rule)]) : rule(viewer);
}

import type { Metadata } from '../metadata/snapshot.js';
import type { MetadataKey } from '../metadata/type.js';
import { appType } from '../metadata/types/app.js';
import type { Profile } from './schemas.js';

/** A metadata record that a user names, or one role of an app. */
export interface Reference extends MetadataKey {
  appRole?: string;
}

export function referencesOf(profile: Profile): Reference[] {
  const named = (type: string, names: (string | null)[]): Reference[] =>
    names.flatMap((name) => (name === null ? [] : { type, name }));
  return [
    ...named('Role', [profile.role]),
    ...named('PermissionSet', profile.permissionSets),
    ...named('Team', [profile.team]),
    ...named('Group', profile.groups),
    ...Object.entries(profile.appRoles).map(([name, appRole]) => ({ type: 'App', name, appRole })),
  ];
}

export function resolves(reference: Reference, metadata: Metadata): boolean {
  if (reference.appRole === undefined) return metadata.find(reference) !== undefined;
  const roles = metadata.get(appType, reference.name)?.fields.roles ?? [];
  return roles.some(({ name }) => name === reference.appRole);
}

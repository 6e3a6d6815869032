import type { Org, Profile, Reader, User } from './org.js';

const NOBODY: Profile = {
  role: null,
  permissionSets: [],
  team: null,
  groups: [],
  appRoles: {},
  fields: {},
};

/** A user with their token: a claim that is present wins over the directory. */
export function signedIn(org: Org, { id, active, directory, claims, grants }: User): Reader {
  return { org, id, active, grants, ...NOBODY, ...directory, ...claims };
}

/** A user as admin tools know them, with the host's grant assumed. */
export function onRecord(org: Org, { id, active, directory, claims }: User): Reader {
  return { org, id, active, grants: { '*': 'edit' }, ...NOBODY, ...(directory ?? claims) };
}

export function has({ org, permissionSets }: Reader, permission: string): boolean {
  return permissionSets.some(
    (set) => set === permission || org.rules.permissionSets[set]?.permissions.includes(permission),
  );
}

export const passesGate1 = (reader: Reader) => reader.active && has(reader, 'Fileward_User');

export const isAdministrator = (reader: Reader) => has(reader, 'Administrator');

export const isBuilder = (reader: Reader) =>
  has(reader, 'Administrator') || has(reader, 'App_Builder');

export const isReadOnly = (reader: Reader) => Boolean(reader.staging || reader.supervisor);

/** The status with which every route turns this reader away, if it does. */
export function turnedAwayWith(reader: Reader): number | undefined {
  const { supervisor } = reader;
  if (!(supervisor ?? reader).active) return 401;
  if (supervisor && !(passesGate1(supervisor) && has(supervisor, 'Administrator'))) return 403;
  if (!passesGate1(reader)) return 403;
  if (reader.staging && !isBuilder(reader) && !has(reader, 'Validator')) return 403;
  return undefined;
}

/** Viewing as a user shows nothing that the administrator could not see alone. */
export const withSupervisor = (reader: Reader, passes: (reader: Reader) => boolean) =>
  passes(reader) && (!reader.supervisor || passes(reader.supervisor));

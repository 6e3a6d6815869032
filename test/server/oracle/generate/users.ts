import type { Grants, Profile, User } from '../model/org.js';
import { keyed, type Random } from '../random.js';
import * as words from './vocabulary.js';

export function randomProfile(random: Random): Profile {
  const extras = [...words.PERMISSIONS.slice(1), 'Bundle_1', 'Bundle_2'];
  const filled = random.some(Object.entries(words.USER_FIELDS), 0.75);
  return {
    role: random.maybe(words.ROLES, 0.85),
    permissionSets: [...random.some(['Fileward_User'], 0.92), ...random.some(extras, 0.16)],
    team: random.maybe(words.TEAMS, 0.8),
    groups: random.some(words.GROUPS, 0.4),
    appRoles: keyed(random.some(words.APPS, 0.75), () => random.pick(words.APP_ROLES)),
    fields: Object.fromEntries(filled.map(([name, { values }]) => [name, random.pick(values)])),
  };
}

/** A token can name things that do not exist, or nearly do. */
function randomClaims(random: Random): Profile {
  const claims = randomProfile(random);
  if (random.chance(0.1)) claims.role = random.pick(words.ROLES).toLowerCase();
  if (random.chance(0.1)) claims.appRoles[random.pick(words.APPS)] = 'Stranger';
  if (random.chance(0.1)) claims.permissionSets.push('administrator');
  if (random.chance(0.1)) claims.fields.desk = '';
  return claims;
}

function randomGrants(random: Random): Grants {
  // A grant on a held record must count for nothing.
  const ids = random.some([...words.HOST_RECORDS, ...words.FIRST_ACCOUNTS], 0.6);
  return keyed([...ids, ...random.some(['*'], 0.3)], () => (random.chance(0.6) ? 'edit' : 'read'));
}

function randomUser(random: Random, id: string): User {
  const grants = randomGrants(random);
  const inDirectory = random.chance(0.6);
  const stated = random.some(Object.entries(randomClaims(random)), inDirectory ? 0.12 : 0.95);
  const claims = Object.fromEntries(stated);
  if (!inDirectory) return { id, active: true, claims, grants };
  return { id, active: random.chance(0.9), directory: randomProfile(random), claims, grants };
}

export function randomUsers(random: Random): User[] {
  const directory = randomProfile(random);
  directory.permissionSets.push('Fileward_User', 'Administrator');
  directory.permissionSets = [...new Set(directory.permissionSets)];
  const admin = { id: words.ADMIN, active: true, directory, claims: {} };
  return [
    ...words.USER_IDS.map((id) => randomUser(random, id)),
    { ...admin, grants: randomGrants(random) },
  ];
}

import { isDeepStrictEqual } from 'node:util';
import { empowered, introduce } from './build.js';
import { randomCriteria, randomRules } from './generate/rules.js';
import { randomProfile } from './generate/users.js';
import { ADMIN, CATEGORIES, OBJECTS } from './generate/vocabulary.js';
import { deploymentBetween } from './metadata.js';
import { sameCategory } from './model/files.js';
import type { Org } from './model/org.js';
import type { Random } from './random.js';
import type { Visit } from './visit.js';

/** Gives every rule of one category the same new name. Its files follow. */
function renameCategory(org: Org, random: Random) {
  const [from] = random.pick(CATEGORIES) as [string];
  const to = `Renamed ${from}`;
  const rules = Object.values(org.rules.categoryRules);
  if (!rules.some((rule) => sameCategory(rule.category, from))) return;
  for (const named of [...rules, ...org.files]) {
    if (sameCategory(named.category, from)) named.category = to;
  }
}

/** Another kind of criteria clears every restriction on the object. */
function changeCriteria(org: Org, random: Random, object = random.pick(OBJECTS)) {
  const rules = org.rules.objects[object] as Org['rules']['objects'][string];
  const old = rules.recordVisibility;
  while (isDeepStrictEqual(rules.recordVisibility, old))
    rules.recordVisibility = randomCriteria(random);
  for (const held of org.records) if (held.object === object) held.restriction.values = [];
}

/** Replaces some of the rules with new random ones. */
function redraw(org: Org, random: Random) {
  const { rules } = org;
  const fresh = randomRules(random);
  for (const part of random.some(['roles', 'permissionSets', 'apps', 'rowPermissions'] as const)) {
    Object.assign(rules, { [part]: fresh[part] });
  }
  for (const [name, rule] of Object.entries(rules.categoryRules)) {
    const { category } = rule;
    if (random.chance(0.6)) Object.assign(rule, fresh.categoryRules[name], { category });
  }
  for (const [name, object] of random.some(Object.entries(rules.objects))) {
    object.defaultRows = fresh.objects[name]?.defaultRows ?? 'all';
  }
  if (random.chance(0.2)) rules.publicLinks = fresh.publicLinks;
}

/** A deployment, and the org as it would be afterwards. */
function propose(org: Org, edit: (after: Org) => void) {
  const after = structuredClone(org);
  edit(after);
  const request = deploymentBetween(org.rules, after.rules);
  return { after, request: { ...request, confirm: ['clearRecordVisibility'] } };
}

export const proposeChange = (org: Org, random: Random) =>
  propose(org, (after) => {
    redraw(after, random);
    if (random.chance(0.2)) renameCategory(after, random);
    if (random.chance(0.2)) changeCriteria(after, random);
  });

export const proposeNewCriteria = (org: Org, random: Random, object: string) =>
  propose(org, (after) => changeCriteria(after, random, object));

/** Takes over what deployments change, so that references to files and records stay good. */
export function adopt(org: Org, { rules, files, records }: Org) {
  org.rules = rules;
  org.files.forEach((file, index) => Object.assign(file, files[index]));
  org.records.forEach((held, index) => Object.assign(held, records[index]));
}

export async function deployChange(visit: Visit, change = proposeChange(visit.org, visit.random)) {
  const { records, ...rest } = change.request;
  visit.note(`deploying ${JSON.stringify(change.request)}`);
  const deployment = await empowered(visit.server).deploy(records, rest);
  adopt(visit.org, change.after);
  return deployment;
}

/** Gives the reader a new profile, or deactivates them. */
export async function changeReader({ server, org, reader, random, note }: Visit) {
  const user = org.users.find(({ id }) => id === reader.id);
  if (!user || user.id === ADMIN) return;
  Object.assign(user, { directory: randomProfile(random), active: random.chance(0.8) });
  note(`saving ${JSON.stringify(user)}`);
  await introduce(server, user);
}

/** Changes the rules or the reader, and gives the visit as it now stands. */
export async function changeSomething(visit: Visit) {
  await (visit.random.chance(0.6) ? deployChange(visit) : changeReader(visit));
  return visit.afresh();
}

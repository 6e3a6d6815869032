import type { App, ObjectRules, Org, RowPermission, Rules } from '../model/org.js';
import { keyed, type Random } from '../random.js';
import { randomFilter } from './filters.js';
import { randomPage } from './page.js';
import * as words from './vocabulary.js';

const ROW_PERMISSIONS = ['Rows_1', 'Rows_2', 'Rows_3', 'Rows_4', 'Rows_5'];
const CRITERIA_FIELDS = Object.keys(words.USER_FIELDS).filter((name) => name !== 'since');

function randomRoles(random: Random): Rules['roles'] {
  const order = random.shuffle(words.ROLES);
  return keyed(order, (_, index) => ({
    parent: random.maybe(order.slice(0, index), 0.85) ?? null,
  }));
}

/** Up to three rules for each category. A rule's name always goes with the same category. */
function randomCategoryRules(random: Random): Rules['categoryRules'] {
  const rules = words.CATEGORIES.flatMap((spellings, index) =>
    ['A', ...random.some(['B', 'C'], 0.35)].map((letter) => [
      `Rule_${index}${letter}`,
      {
        category: random.pick(spellings),
        permittedRoles: random.some(words.ROLES, 0.3),
        active: random.chance(0.75),
        includeSuperiors: random.chance(0.4),
      },
    ]),
  );
  return Object.fromEntries(rules);
}

export function randomCriteria(random: Random): ObjectRules['recordVisibility'] {
  const kind = random.maybe(['Teams', 'Roles', 'Users', 'UserField', 'UserField'] as const, 0.9);
  if (kind === 'UserField') return { kind, field: random.pick(CRITERIA_FIELDS) };
  return kind && { kind };
}

/** The first app lists every object, so that each can be reached somehow. */
function randomApp(random: Random, isFirst: boolean): App {
  const objects = isFirst ? words.OBJECTS : random.some(words.OBJECTS, 0.75);
  const role = (name: string, odds: number) => ({
    name,
    objects: keyed(objects, () => keyed(words.RIGHTS, () => random.chance(odds))),
  });
  const roles = [role(words.KEEPER, 1), ...words.APP_ROLES.map((name) => role(name, 0.55))];
  return { objects, roles } as App;
}

const randomRowPermission = (random: Random): RowPermission => ({
  object: random.pick(words.OBJECTS),
  group: random.pick(words.GROUPS),
  filter: randomFilter(random),
});

export function randomRules(random: Random): Rules {
  return {
    roles: randomRoles(random),
    categoryRules: randomCategoryRules(random),
    permissionSets: keyed(['Bundle_1', 'Bundle_2'], () => ({
      permissions: random.some(words.PERMISSIONS, 0.25),
    })),
    objects: keyed(words.OBJECTS, () => ({
      recordVisibility: randomCriteria(random),
      defaultRows: random.chance(0.8) ? 'all' : 'none',
    })),
    apps: keyed(words.APPS, (_, index) => randomApp(random, index === 0)),
    rowPermissions: keyed(random.some(ROW_PERMISSIONS, 0.65), () => randomRowPermission(random)),
    page: randomPage(random),
    publicLinks: random.chance(0.85),
  };
}

export function randomDrafts(random: Random, { rowPermissions }: Rules): Org['drafts'] {
  return keyed(random.some(ROW_PERMISSIONS, 0.3), (name) =>
    name in rowPermissions && random.chance(0.4) ? null : randomRowPermission(random),
  );
}

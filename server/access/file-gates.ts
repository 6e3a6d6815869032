import { sql } from 'kysely';
import { categoryKey, type Category, type Metadata } from '../metadata/snapshot.js';
import type { MetadataRecord } from '../metadata/type.js';
import { addWithSuperiors } from '../metadata/types/role.js';
import {
  visibilityRuleType,
  type VisibilityRuleFields,
} from '../metadata/types/visibility-rule.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
} from '../platform/database/migrations/002-files.js';
import { allOf, ALWAYS, isOneOf, type Predicate } from '../platform/database/sql.js';
import { groupBy, memoize } from '../platform/objects.js';
import { forEveryoneLooking, has, isAdmitted, type Viewer } from './viewer.js';

/** A table with the columns that gates 5 and 6 look at. */
export type RestrictedTable = 'files' | 'links' | 'link_tallies' | 'file_tallies';

export interface ActiveRule {
  name: string;
  /** Superiors included, where the rule says so. */
  roles: ReadonlySet<string>;
}

function rolesOf(
  { fields }: MetadataRecord<VisibilityRuleFields>,
  metadata: Metadata,
): Set<string> {
  if (!fields.includeSuperiors) return new Set(fields.permittedRoles);
  const roles = new Set<string>();
  for (const role of fields.permittedRoles) addWithSuperiors(roles, metadata, role);
  return roles;
}

const activeRulesByCategory = memoize((metadata: Metadata) => {
  const rules = metadata
    .all(visibilityRuleType)
    .filter(({ fields }) => fields.active)
    .map((rule) => ({
      name: rule.name,
      key: categoryKey(rule.fields.category),
      roles: rolesOf(rule, metadata),
    }));
  return groupBy(rules, ({ key }) => key);
});

export function activeRulesOf(metadata: Metadata, { key }: Category): readonly ActiveRule[] {
  return activeRulesByCategory(metadata).get(key) ?? [];
}

export function roleSeesCategory(
  metadata: Metadata,
  role: string | null,
  category: Category,
): boolean {
  const rules = activeRulesOf(metadata, category);
  return rules.length === 0 || rules.some(({ roles }) => role !== null && roles.has(role));
}

/**
 * Gate 6, as the category ids that pass; undefined for all. It lists what is allowed rather than
 * what is hidden, so a category made after this request read the rules stays hidden.
 */
export function visibleCategoryIds(viewer: Viewer): number[] | undefined {
  if (has(viewer, 'Manage_Categories')) return undefined;
  const { metadata, user } = viewer;
  const visible = metadata.categories.filter((category) =>
    roleSeesCategory(metadata, user.role, category),
  );
  return [NO_CATEGORY, ...visible.map(({ id }) => id)];
}

/** Gate 5, as the values of `private_owner` that pass; undefined for all. */
export function visiblePrivateOwners(viewer: Viewer): string[] | undefined {
  return has(viewer, 'View_Private_Documents') ? undefined : [NOT_PRIVATE, viewer.user.id];
}

export function privateGate(viewer: Viewer, table: RestrictedTable): Predicate {
  const owners = visiblePrivateOwners(viewer);
  return owners ? isOneOf(sql.ref(`${table}.private_owner`), owners) : ALWAYS;
}

export function categoryGate(viewer: Viewer, table: RestrictedTable): Predicate {
  const ids = visibleCategoryIds(viewer);
  return ids ? sql`${sql.ref(`${table}.category_id`)} in (${sql.raw(ids.join())})` : ALWAYS;
}

/** Gates 1, 5 and 6. The category comes first: it is the cheaper test, and hides more. */
export function passesFileGates(viewer: Viewer, table: RestrictedTable): Predicate {
  return forEveryoneLooking(viewer, (looking) =>
    allOf([categoryGate(looking, table), privateGate(looking, table)]),
  );
}

/** `passesFileGates` for counts that are already in memory, from the same two lists. */
export function restrictionTest(viewer: Viewer): (restrictions: Restrictions) => boolean {
  if (!isAdmitted(viewer)) return () => false;
  const owners = visiblePrivateOwners(viewer);
  const ids = visibleCategoryIds(viewer);
  const categories = ids && new Set(ids);
  return ({ category_id, private_owner }) =>
    (categories?.has(category_id) ?? true) && (owners?.includes(private_owner) ?? true);
}

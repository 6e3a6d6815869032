import { categoryKey } from '../client/categories.js';
import type { Metadata, MetadataRecord } from '../client/deployments.js';
import type { VisibilityRuleFields } from '../client/metadata-types.js';

export type Rule = MetadataRecord<VisibilityRuleFields>;

/** One row of the wizard: a category, however many rules stand behind it. */
export interface DocumentType {
  id: number;
  /** The key of the deployed category that the row began as. It survives a rename. */
  origin?: string;
  name: string;
  description: string;
  roles: readonly string[];
}

/** The admin's edits, and the rules they started from. Plain data, so that it can be stored. */
export interface Draft {
  base: Metadata<VisibilityRuleFields>;
  types: readonly DocumentType[];
}

/** The deployed rules of one category, as the wizard presents them. */
export class DeployedCategory {
  readonly active: boolean;
  /** The rules that decide, or that would if the category were reactivated. */
  readonly deciding: readonly Rule[];
  /** Takes newly permitted roles: if possible, a rule that does not let their superiors in too. */
  readonly main: Rule;
  readonly described: Rule;

  constructor(
    readonly key: string,
    readonly rules: readonly [Rule, ...Rule[]],
  ) {
    this.active = rules.some(({ fields }) => fields.active);
    this.deciding = rules.filter(({ fields }) => fields.active === this.active);
    const [first = rules[0]] = this.deciding;
    this.main = this.deciding.find(({ fields }) => !fields.includeSuperiors) ?? first;
    this.described = this.deciding.find(({ fields }) => fields.description) ?? this.main;
  }

  get name(): string {
    return this.main.fields.category;
  }

  get roles(): string[] {
    return [...new Set(this.deciding.flatMap(({ fields }) => fields.permittedRoles))];
  }

  toType(id: number): DocumentType {
    const { key, name, roles, described } = this;
    return { id, origin: key, name, roles, description: described.fields.description };
  }
}

const grouped = new WeakMap<Draft['base'], Map<string, DeployedCategory>>();

export function deployedCategories(base: Draft['base']): ReadonlyMap<string, DeployedCategory> {
  const known = grouped.get(base);
  if (known) return known;
  const categories = new Map<string, DeployedCategory>();
  for (const rule of base.records) {
    const key = categoryKey(rule.fields.category);
    const earlier = categories.get(key)?.rules;
    categories.set(key, new DeployedCategory(key, earlier ? [...earlier, rule] : [rule]));
  }
  grouped.set(base, categories);
  return categories;
}

export function draftOf(base: Draft['base']): Draft {
  const active = [...deployedCategories(base).values()].filter((category) => category.active);
  active.sort((a, b) => a.name.localeCompare(b.name));
  return { base, types: active.map((category, index) => category.toType(index)) };
}

/** The category that a row stands for. A new row with a deployed name takes that category up. */
export function categoryOf({ base }: Draft, type: DocumentType): DeployedCategory | undefined {
  return deployedCategories(base).get(type.origin ?? categoryKey(type.name));
}

/** The deployed categories that no row stands for: those removed, and those long inactive. */
export function unlistedCategories(draft: Draft): DeployedCategory[] {
  const listed = new Set(draft.types.map((type) => categoryOf(draft, type)));
  return [...deployedCategories(draft.base).values()].filter((category) => !listed.has(category));
}

/** Adds an empty row, or the row of a category that is not listed. */
export function withNewType(draft: Draft, category?: DeployedCategory): Draft {
  const id = Math.max(-1, ...draft.types.map((type) => type.id)) + 1;
  const type = category?.toType(id) ?? { id, name: '', description: '', roles: [] };
  return { ...draft, types: [...draft.types, type] };
}

export function withChangedType(draft: Draft, id: number, change: Partial<DocumentType>): Draft {
  const types = draft.types.map((type) => (type.id === id ? { ...type, ...change } : type));
  return { ...draft, types };
}

export function withoutType(draft: Draft, id: number): Draft {
  return { ...draft, types: draft.types.filter((type) => type.id !== id) };
}

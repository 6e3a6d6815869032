import { categoryKey } from '../client/categories.js';
import type { Change } from '../setup/metadata-diff.js';
import {
  categoryOf,
  deployedCategories,
  draftOf,
  type DeployedCategory,
  type DocumentType,
  type Draft,
} from './draft.js';
import { categoriesToDeactivate } from './rules.js';

type Base = Draft['base'];

const BLANK = { name: '', description: '', roles: [] };

/** Their row with my edits on top. A role that either of us took away stays away. */
function merge(
  original: Omit<DocumentType, 'id'>,
  mine: DocumentType,
  theirs: DocumentType,
): DocumentType {
  const pick = (key: 'name' | 'description'): string =>
    mine[key] === original[key] ? theirs[key] : mine[key];
  const [had, have] = [new Set(original.roles), new Set(mine.roles)];
  const kept = theirs.roles.filter((role) => have.has(role) || !had.has(role));
  const roles = [...new Set([...kept, ...mine.roles.filter((role) => !had.has(role))])];
  return { ...theirs, name: pick('name'), description: pick('description'), roles };
}

/** Replays a draft's edits on the rules that someone else has deployed since. */
export function rebase(draft: Draft, latest: Base): Draft {
  const categories = deployedCategories(latest);
  const rulesByName = new Map(latest.records.map((rule) => [rule.name, rule]));
  // They may have renamed it, so a category is followed through its rules.
  const successor = ({ main, key }: DeployedCategory): DeployedCategory | undefined => {
    const rule = rulesByName.get(main.name);
    return categories.get(rule ? categoryKey(rule.fields.category) : key);
  };

  const settled = new Set(categoriesToDeactivate(draft).map((old) => successor(old)?.key));
  const mine = draft.types.flatMap((type) => {
    const old = categoryOf(draft, type);
    const current = old ? successor(old) : categories.get(categoryKey(type.name));
    const original = old?.toType(type.id);
    const isUntouched = old?.active && JSON.stringify(type) === JSON.stringify(original);
    if (isUntouched && !current?.active) return [];
    if (!current) return { ...type, origin: undefined };
    if (isUntouched && settled.has(current.key)) return [];
    settled.add(current.key);
    return merge(original ?? BLANK, type, current.toType(type.id));
  });
  const theirs = draftOf(latest).types.filter(({ origin }) => !settled.has(origin));
  return { base: latest, types: [...mine, ...theirs].map((type, id) => ({ ...type, id })) };
}

/** What others have changed between two readings of the rules. */
export function changesBetween(earlier: Base, later: Base): Change[] {
  const byName = ({ records }: Base) => new Map(records.map((rule) => [rule.name, rule]));
  const [old, current] = [byName(earlier), byName(later)];
  return [...new Set([...old.keys(), ...current.keys()])]
    .map((name) => ({
      type: 'VisibilityRule',
      name,
      before: old.get(name) ?? null,
      after: current.get(name) ?? null,
    }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
}

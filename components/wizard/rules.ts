import { deriveApiNames } from '../client/api-name.js';
import {
  categoryOf,
  unlistedCategories,
  type DeployedCategory,
  type DocumentType,
  type Draft,
  type Rule,
} from './draft.js';

function withFields(rule: Rule, fields: Partial<Rule['fields']>): Rule {
  return { ...rule, fields: { ...rule.fields, ...fields } };
}

function newRule(type: DocumentType, name: string): Rule {
  const category = type.name.trim();
  const fields = {
    category,
    description: type.description,
    permittedRoles: [...type.roles],
    active: true,
    includeSuperiors: false,
  };
  return { type: 'VisibilityRule', name, label: category, fields };
}

/** All of a category's rules after a row's edits. Whatever the row cannot say stays as it is. */
function editedRules(type: DocumentType, category: DeployedCategory): Rule[] {
  const name = type.name.trim();
  const [wanted, deployed] = [new Set(type.roles), new Set(category.roles)];
  const added = type.roles.filter((role) => !deployed.has(role));
  // A row that merely takes a category up again neither respells it nor blanks its description.
  const isRenamed = type.origin !== undefined && name !== category.name;
  const describes = type.origin !== undefined || type.description !== '';

  return category.rules.map((rule) => {
    const renamed = {
      ...withFields(rule, { category: name }),
      label: rule.label === rule.fields.category ? name : rule.label,
    };
    const named = isRenamed ? renamed : rule;
    if (!category.deciding.includes(rule)) return named;
    const kept = rule.fields.permittedRoles.filter((role) => wanted.has(role));
    return withFields(named, {
      active: true,
      permittedRoles: rule === category.main ? [...kept, ...added] : kept,
      ...(describes && rule === category.described && { description: type.description }),
    });
  });
}

/** The row's roles whose superiors see the category too. */
export function rolesWithSuperiors(draft: Draft, type: DocumentType): Set<string> {
  const category = categoryOf(draft, type);
  const rules = category ? editedRules(type, category) : [];
  const reaching = rules.filter(({ fields }) => fields.active && fields.includeSuperiors);
  return new Set(reaching.flatMap(({ fields }) => fields.permittedRoles));
}

export function categoriesToDeactivate(draft: Draft): DeployedCategory[] {
  return unlistedCategories(draft).filter(({ active }) => active);
}

/** The rules to deploy: those that are new, or that the draft changes. */
export function changedRules(draft: Draft): Rule[] {
  const deployed = new Map(draft.base.records.map((rule) => [rule.name, JSON.stringify(rule)]));
  const newTypes = draft.types.filter((type) => !categoryOf(draft, type));
  const names = deriveApiNames(
    newTypes.map(({ name }) => name.trim()),
    deployed.keys(),
  );
  const listed = draft.types.flatMap((type) => {
    const category = categoryOf(draft, type);
    if (category) return editedRules(type, category);
    return newRule(type, names[newTypes.indexOf(type)] ?? '');
  });
  const deactivated = categoriesToDeactivate(draft)
    .flatMap(({ rules }) => rules)
    .map((rule) => withFields(rule, { active: false }));
  return [...listed, ...deactivated].filter(
    (rule) => JSON.stringify(rule) !== deployed.get(rule.name),
  );
}

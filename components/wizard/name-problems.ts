import { categoryKey } from '../client/categories.js';
import { deployedCategories, type DocumentType, type Draft } from './draft.js';

export const MAX_NAME_LENGTH = 80;

export type NameProblem = 'nameMissing' | 'nameTooLong' | 'nameInvalid' | 'duplicate' | 'nameTaken';

/** What is wrong with each row's name, by the row's id. */
export function nameProblems({ base, types }: Draft): Map<number, NameProblem> {
  const deployed = deployedCategories(base);
  const origins = new Set(types.map(({ origin }) => origin));
  const keepsName = (type: DocumentType): boolean => type.origin === categoryKey(type.name);
  // Of two rows with one name, the one that has always had it is not at fault.
  const seen = new Set(types.filter(keepsName).map(({ origin }) => origin));

  function problemOf(type: DocumentType): NameProblem | undefined {
    const key = categoryKey(type.name);
    const name = type.name.trim().normalize('NFC');
    if (!name) return 'nameMissing';
    if (name.length > MAX_NAME_LENGTH) return 'nameTooLong';
    if (/\p{Cc}/u.test(name)) return 'nameInvalid';
    if (keepsName(type)) return undefined;
    if (seen.has(key)) return 'duplicate';
    seen.add(key);
    // Files follow their category's name, so two categories must never meet under one.
    return deployed.has(key) && (type.origin || origins.has(key)) ? 'nameTaken' : undefined;
  }

  const problems = new Map<number, NameProblem>();
  for (const type of types) {
    const problem = problemOf(type);
    if (problem) problems.set(type.id, problem);
  }
  return problems;
}

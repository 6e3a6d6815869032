import { InvalidArgumentError, Option } from 'commander';
import type { MetadataKey } from '../metadata/type.js';
import { RULE_FIELD_KEYS, type RuleMapping } from '../salesforce/project/rule-fields.js';
import { splitPair } from './remote.js';

export const FORMATS = ['json', 'sfdx'] as const;
export type Format = (typeof FORMATS)[number];

export function formatOption(description: string): Option {
  return new Option('--format <format>', description).choices(FORMATS);
}

export function typeOption(): Option {
  return new Option('--type <type>', 'only records of this type (repeatable)').argParser(appended);
}

export function appended(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((part) => part.trim())];
}

export function appendedKey(value: string, earlier: MetadataKey[] = []): MetadataKey[] {
  const [, type, name] = /^(\w+)\/(\w+)$/.exec(value) ?? [];
  if (type && name) return [...earlier, { type, name }];
  throw new InvalidArgumentError('Write the type and the name, as in Role/Intern.');
}

export function withRuleField(
  pair: string,
  earlier?: RuleMapping['ruleField'],
): RuleMapping['ruleField'] {
  const [key, field] = splitPair(pair);
  if (RULE_FIELD_KEYS.some((known) => known === key)) return { ...earlier, [key]: field };
  throw new InvalidArgumentError(`A rule has the fields ${RULE_FIELD_KEYS.join(', ')}.`);
}

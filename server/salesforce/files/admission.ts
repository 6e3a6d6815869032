import { extname } from 'node:path';
import { cleanName, MAX_NAME_LENGTH } from '../../files/names.js';
import { assignableCategoryId } from '../../files/restrictions.js';
import { checkExtension, sizeLimit } from '../../files/upload-limits.js';
import type { Metadata } from '../../metadata/snapshot.js';
import { orgSettings } from '../../metadata/types/settings.js';
import { visibilityRuleType } from '../../metadata/types/visibility-rule.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
} from '../../platform/database/migrations/002-files.js';
import { ApiError, refused } from '../../platform/errors.js';
import { normalize } from '../../platform/text.js';
import { shortText } from '../project/names.js';
import type { ImportedVersion } from '../schemas.js';
import type { Terms } from './ledger.js';

/** Some packages store a rule's API name where others store its category. */
export function categoryIdOf(metadata: Metadata, name: string): number {
  const rule = metadata.categoryByName(name) ? undefined : metadata.get(visibilityRuleType, name);
  return assignableCategoryId(metadata, rule?.fields.category ?? name);
}

export function restrictionsOf(
  metadata: Metadata,
  { category, privateOwner, links }: Terms,
): Restrictions {
  const isRestricted = category !== null || privateOwner !== null;
  if (isRestricted && links.length > 0 && links.every(({ mode }) => mode !== 'Isolated')) {
    throw refused('not_isolated', 'A restricted file needs an Isolated link.');
  }
  return {
    category_id: category === null ? NO_CATEGORY : categoryIdOf(metadata, category),
    private_owner: privateOwner ?? NOT_PRIVATE,
  };
}

/** Salesforce takes names and titles that an upload may not have. Losing the file would be worse. */
export function acceptableName(given: string): string {
  const name = normalize(given)
    .replace(/[/\\\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '_')
    .trim();
  const extension = extname(name).slice(0, 20);
  const cut =
    name.length > MAX_NAME_LENGTH
      ? shortText(name, MAX_NAME_LENGTH - extension.length) + extension
      : name;
  return cleanName(cut.replace(/^\.{0,2}$/, '_'));
}

/** One line that cannot reorder the text around it, and that Edit Details would take. */
export function acceptableTitle(given: string): string {
  const line = normalize(given).replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
  return shortText(line.trim(), MAX_NAME_LENGTH);
}

/** The org's limits hold for imports as they do for uploads. */
export function checkVersion(metadata: Metadata, { name, size }: ImportedVersion): void {
  const limits = [orgSettings(metadata)];
  checkExtension(acceptableName(name), limits);
  const limit = sizeLimit(limits);
  if (limit && size > limit.bytes) throw limit.error();
}

/** Why `check` refuses, if it does. */
export function objectionOf(check: () => unknown): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof ApiError) return error.message;
    throw error;
  }
}

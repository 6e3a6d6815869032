import { categoryKey, type Category, type Metadata } from '../metadata/snapshot.js';
import type { MetadataRecord } from '../metadata/type.js';
import {
  visibilityRuleType,
  type VisibilityRuleFields,
} from '../metadata/types/visibility-rule.js';
import type { Database } from '../platform/database/database.js';
import { groupBy } from '../platform/objects.js';
import { compareText } from '../platform/text.js';

export type Rule = MetadataRecord<VisibilityRuleFields>;

/** How many files each category has, by its id. */
export async function filesByCategory(
  db: Database,
  { withTrash }: { withTrash: boolean },
): Promise<Map<number, number>> {
  const rows = await db
    .selectFrom('file_tallies')
    .select((row) => ['category_id', row.fn.sum<number>('files').as('files')])
    .where('category_id', '>', 0)
    .where('trashed', '<=', withTrash ? 1 : 0)
    .groupBy('category_id')
    .execute();
  return new Map(rows.map(({ category_id, files }) => [category_id, files]));
}

export function rulesByCategory(metadata: Metadata): Map<string, [Rule, ...Rule[]]> {
  return groupBy(metadata.all(visibilityRuleType), ({ fields }) => categoryKey(fields.category));
}

interface CategoryInUse {
  category: Category;
  description: string;
  active: boolean;
  /** Outside the trash. */
  files: number;
}

/** The categories that have rules or files, by name. */
export async function categoriesInUse(db: Database, metadata: Metadata): Promise<CategoryInUse[]> {
  const files = await filesByCategory(db, { withTrash: false });
  const rulesOf = rulesByCategory(metadata);
  return metadata.categories
    .filter(({ id, key }) => rulesOf.has(key) || files.get(id))
    .sort((a, b) => compareText(a.key, b.key))
    .map((category) => {
      const rules = (rulesOf.get(category.key) ?? []).map(({ fields }) => fields);
      return {
        category,
        description: rules.find(({ description }) => description)?.description ?? '',
        active: rules.some(({ active }) => active),
        files: files.get(category.id) ?? 0,
      };
    });
}

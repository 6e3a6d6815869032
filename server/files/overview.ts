import { sql } from 'kysely';
import { visibleTallies } from '../access/files.js';
import type { ReachedRecord } from '../access/records.js';
import { has, type Viewer } from '../access/viewer.js';
import { categoryKey } from '../metadata/snapshot.js';
import { orgSettings } from '../metadata/types/settings.js';
import { visibilityRuleType } from '../metadata/types/visibility-rule.js';
import type { Database } from '../platform/database/database.js';
import { groupBy } from '../platform/objects.js';
import { compareText } from '../platform/text.js';
import { countMatching } from './filter.js';
import { runningMigration } from './migrations.js';
import { sortName } from './names.js';
import type { FilesOverview, StorageMode } from './schemas.js';
import { TRASH_RETENTION_DAYS } from './trash.js';
import { combinedLimits } from './upload-limits.js';
import { limitsOnRecord } from './upload-rule.js';

function byName(a: { name: string }, b: { name: string }): number {
  return compareText(sortName(a.name), sortName(b.name));
}

/** The categories of the files that the viewer sees in a list. */
async function categoriesInList(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
): Promise<FilesOverview['categories']> {
  const tallies = await visibleTallies(db, viewer, record, mode)
    .select(['category_id', sql<number>`sum(files)`.as('files')])
    .where('files', '>', 0)
    .groupBy('category_id')
    .execute();
  const named = tallies.flatMap(({ category_id, files }) => {
    const category = viewer.metadata.categoryById(category_id);
    return category ? [{ name: category.name, files }] : [];
  });
  return named.sort(byName);
}

function assignableCategories(viewer: Viewer): FilesOverview['assignableCategories'] {
  if (!has(viewer, 'Manage_Categories')) return [];
  const { metadata } = viewer;
  const active = metadata
    .all(visibilityRuleType)
    .map(({ fields }) => fields)
    .filter(({ active }) => active);
  return [...groupBy(active, ({ category }) => categoryKey(category)).values()]
    .map((rules) => ({
      name: metadata.categoryByName(rules[0].category)?.name ?? rules[0].category,
      description: rules.find(({ description }) => description)?.description ?? '',
    }))
    .sort(byName);
}

export async function filesOverview(
  db: Database,
  viewer: Viewer,
  record: ReachedRecord,
  mode: StorageMode,
): Promise<FilesOverview> {
  const mayMigrate = mode === 'Isolated' && record.editable;
  const running = mayMigrate ? await runningMigration(db, viewer, record) : undefined;
  return {
    limits: combinedLimits(limitsOnRecord(viewer, record)),
    categories: await categoriesInList(db, viewer, record, mode),
    assignableCategories: assignableCategories(viewer),
    publicLinks: orgSettings(viewer.metadata).publicLinks,
    trashRetentionDays: TRASH_RETENTION_DAYS,
    migration: {
      files: mayMigrate ? await countMatching(db, viewer, record, 'Standard') : 0,
      runningId: running?.id ?? null,
    },
  };
}

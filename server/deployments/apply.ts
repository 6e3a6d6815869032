import { sql } from 'kysely';
import { isDeepStrictEqual } from 'node:util';
import type { Metadata } from '../metadata/snapshot.js';
import { readDrafts } from '../metadata/store.js';
import type { MetadataKey } from '../metadata/type.js';
import type { Transaction } from '../platform/database/database.js';
import { batches } from '../platform/objects.js';
import type { Change } from './schemas.js';
import type { Plan } from './step.js';

async function remove(
  trx: Transaction,
  table: 'metadata_records' | 'metadata_drafts',
  { type, name }: MetadataKey,
): Promise<void> {
  await trx.deleteFrom(table).where('type', '=', type).where('name', '=', name).execute();
}

async function writeCategories(trx: Transaction, { before, after }: Plan): Promise<void> {
  const changed = after.categories.filter(
    (category) => before.categoryById(category.id) !== category,
  );
  // All go before any comes back, since two of them may be trading names.
  for (const batch of batches(changed)) {
    await trx
      .deleteFrom('categories')
      .where(
        'id',
        'in',
        batch.map(({ id }) => id),
      )
      .execute();
  }
  for (const batch of batches(changed)) await trx.insertInto('categories').values(batch).execute();
}

/** A draft that says what production says is no draft any more. */
async function dropSettledDrafts(trx: Transaction, production: Metadata): Promise<void> {
  const settled = (await readDrafts(trx)).filter((draft) =>
    isDeepStrictEqual(draft.record, production.find(draft) ?? null),
  );
  for (const draft of settled) await remove(trx, 'metadata_drafts', draft);
}

export async function applyToProduction(trx: Transaction, plan: Plan): Promise<void> {
  for (const change of plan.changes) {
    if (change.before) await remove(trx, 'metadata_records', change);
  }
  const rows = plan.changes.flatMap(({ type, name, after }) =>
    after ? { type, name, record: JSON.stringify(after) } : [],
  );
  for (const batch of batches(rows))
    await trx.insertInto('metadata_records').values(batch).execute();
  await writeCategories(trx, plan);
  await dropSettledDrafts(trx, plan.after);
  await trx.updateTable('metadata_versions').set({ production: plan.after.version }).execute();
}

/** Makes every node reload staging. Call it in any transaction that changes drafts. */
export async function markDraftsChanged(trx: Transaction): Promise<void> {
  await trx
    .updateTable('metadata_versions')
    .set({ drafts: sql`drafts + 1` })
    .execute();
}

export async function applyToStaging(
  trx: Transaction,
  changes: Change[],
  production: Metadata,
): Promise<void> {
  const asJson = (record?: object | null): string | null =>
    record ? JSON.stringify(record) : null;
  for (const { type, name, after } of changes) {
    const record = asJson(after);
    await trx
      .insertInto('metadata_drafts')
      .values({ type, name, record, base: asJson(production.find({ type, name })) })
      .onConflict((existing) => existing.columns(['type', 'name']).doUpdateSet({ record }))
      .execute();
  }
  await dropSettledDrafts(trx, production);
  await markDraftsChanged(trx);
}

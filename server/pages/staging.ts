import { isDeepStrictEqual } from 'node:util';
import { visibleDrafts } from '../access/drafts.js';
import type { Viewer } from '../access/viewer.js';
import { audit } from '../audit/log.js';
import { markDraftsChanged } from '../deployments/apply.js';
import { submitOrder } from '../deployments/orders.js';
import type { Deployment } from '../deployments/schemas.js';
import type { Draft } from '../metadata/store.js';
import { keyOf } from '../metadata/type.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { conflict, notFound } from '../platform/errors.js';
import type { Services } from '../services.js';
import type { DraftChoice, PublishRequest, Staging } from './schemas.js';

export async function describeStaging(
  services: Services,
  db: Database,
  viewer: Viewer,
): Promise<Staging> {
  const drafts = await visibleDrafts(db, viewer);
  const production = await services.metadata.current(db);
  const changes = drafts.map(({ type, name, record, base }) => {
    const before = production.find({ type, name }) ?? null;
    return { type, name, base, before, after: record, conflict: !isDeepStrictEqual(base, before) };
  });
  return { version: viewer.metadata.version, changes };
}

async function chosenDrafts(
  trx: Transaction,
  viewer: Viewer,
  { only, version }: DraftChoice,
): Promise<Draft[]> {
  const drafts = await visibleDrafts(trx, viewer);
  if (version !== undefined && version !== viewer.metadata.version) {
    throw conflict(
      'stale_version',
      'Staging or production has changed since you read the differences. Review them again.',
    );
  }
  if (!only) return drafts;
  const wanted = new Set(only.map(keyOf));
  const chosen = drafts.filter((draft) => wanted.has(keyOf(draft)));
  if (chosen.length < wanted.size) throw notFound('draft');
  return chosen;
}

/** One deployment, which fails if production no longer is what a draft began from. */
export async function publish(
  services: Services,
  trx: Transaction,
  viewer: Viewer,
  request: PublishRequest,
): Promise<Deployment> {
  const drafts = await chosenDrafts(trx, viewer, request);
  if (drafts.length === 0) throw conflict('nothing_to_publish', 'There are no drafts to publish.');
  const production = await services.metadata.current(trx);
  const overwritten = new Set(request.overwrite?.map(keyOf));
  const expected = drafts.map(({ type, name, base }) => {
    const key = { type, name };
    return { ...key, record: overwritten.has(keyOf(key)) ? (production.find(key) ?? null) : base };
  });
  const records = drafts.flatMap(({ record }) => record ?? []);
  const deletions = drafts.flatMap(({ type, name, record }) => (record ? [] : { type, name }));
  const { checkOnly, confirm } = request;
  const order = { records, delete: deletions, expected, checkOnly, confirm };
  return submitOrder(services, trx, viewer, { ...order, stage: 'production' }, 'publish');
}

export async function discard(
  trx: Transaction,
  viewer: Viewer,
  choice: DraftChoice,
): Promise<void> {
  const drafts = await chosenDrafts(trx, viewer, choice);
  if (drafts.length === 0) return;
  for (const { type, name } of drafts) {
    await trx
      .deleteFrom('metadata_drafts')
      .where('type', '=', type)
      .where('name', '=', name)
      .execute();
  }
  await markDraftsChanged(trx);
  const details = { records: drafts.map(keyOf) };
  await audit(trx, viewer.user.id, { action: 'staging.discarded', details });
}

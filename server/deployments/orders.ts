import { requireDeployer } from '../access/metadata.js';
import type { Viewer } from '../access/viewer.js';
import type { Database, Transaction } from '../platform/database/database.js';
import { conflict } from '../platform/errors.js';
import { newId } from '../platform/ids.js';
import { now } from '../platform/text.js';
import type { Services } from '../services.js';
import { requireDeployment, requireWholeDeployment, toDeployment } from './history.js';
import { conclude, deploymentJob } from './job.js';
import type { Deployment } from './schemas.js';
import type { Order } from './step.js';

export function typesIn(order: Order): string[] {
  return [...new Set([...order.records, ...(order.delete ?? [])].map(({ type }) => type))].sort();
}

/** Queues an order on behalf of Fileward itself, asking for no permission. */
export async function enqueueOrder(
  { jobs }: Services,
  trx: Transaction,
  authorId: string,
  order: Order,
  kind: Deployment['kind'] = 'deploy',
): Promise<Deployment> {
  const row = await trx
    .insertInto('deployments')
    .values({
      id: newId(),
      kind,
      status: 'Pending',
      author_id: authorId,
      types: typesIn(order).join(),
      request: JSON.stringify(order),
      changes: '[]',
      failures: '[]',
      created_at: now(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  await jobs.enqueue(trx, deploymentJob, { id: row.id });
  return toDeployment(row);
}

/** Accepts a user's order. Once `trx` commits, it runs even if this node dies. */
export function submitOrder(
  services: Services,
  trx: Transaction,
  author: Viewer,
  order: Order,
  kind: Deployment['kind'] = 'deploy',
): Promise<Deployment> {
  requireDeployer(author, typesIn(order));
  return enqueueOrder(services, trx, author.user.id, order, kind);
}

/** The order that undoes a deployment. */
export async function rollbackOrder(db: Database, viewer: Viewer, id: string): Promise<Order> {
  const { success, checkOnly, stage, changes } = await requireWholeDeployment(db, viewer, id);
  if (!success || checkOnly) {
    throw conflict(
      'nothing_to_roll_back',
      'Only a deployment that was applied can be rolled back.',
    );
  }
  return {
    stage,
    rollbackOf: id,
    records: changes.flatMap(({ before }) => before ?? []),
    delete: changes.flatMap(({ type, name, before }) => (before ? [] : { type, name })),
    expected: changes.map(({ type, name, after }) => ({ type, name, record: after })),
  };
}

export async function cancelDeployment(
  trx: Transaction,
  viewer: Viewer,
  id: string,
): Promise<Deployment> {
  const { done, status } = await requireDeployment(trx, viewer, id);
  if (done) throw conflict('already_done', `The deployment has already ended as ${status}.`);
  await conclude(trx, id, { status: 'Canceled' }, viewer.user.id);
  return requireDeployment(trx, viewer, id);
}

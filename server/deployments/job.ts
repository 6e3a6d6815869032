import { audit } from '../audit/log.js';
import { keyOf } from '../metadata/type.js';
import { write, type Transaction } from '../platform/database/database.js';
import type { JobKind } from '../platform/jobs/job.js';
import { now } from '../platform/text.js';
import type { Services } from '../services.js';
import { applyToProduction, applyToStaging } from './apply.js';
import { planDeployment, type CheckedPlan } from './plan.js';
import type { Change, Failure } from './schemas.js';
import type { Order } from './step.js';

interface Outcome {
  status: 'Succeeded' | 'Failed' | 'Canceled';
  failures?: Failure[];
  changes?: Change[];
  version?: number;
}

/** Records how a deployment ended, in its row and in the audit log. */
export async function conclude(
  trx: Transaction,
  id: string,
  { status, failures = [], changes = [], version }: Outcome,
  actorId?: string,
): Promise<void> {
  const { kind, author_id, request } = await trx
    .updateTable('deployments')
    .set({ status, version, finished_at: now() })
    .set({ failures: JSON.stringify(failures), changes: JSON.stringify(changes) })
    .where('id', '=', id)
    .returning(['kind', 'author_id', 'request'])
    .executeTakeFirstOrThrow();
  const { stage, checkOnly = false }: Order = JSON.parse(request);
  await audit(trx, actorId ?? author_id, {
    action: `deployment.${status.toLowerCase()}`,
    details: { deployment: id, kind, stage, checkOnly, version, records: changes.map(keyOf) },
  });
}

async function apply(
  services: Services,
  trx: Transaction,
  plan: CheckedPlan,
  deployment: { id: string; authorId: string },
): Promise<void> {
  if (plan.order.stage === 'staging') {
    return applyToStaging(trx, plan.changes, await services.metadata.current(trx));
  }
  await applyToProduction(trx, plan);
  for (const step of services.deploymentSteps) await step.apply?.(plan, trx, deployment);
}

async function execute(services: Services, trx: Transaction, id: string): Promise<void> {
  const row = await trx
    .selectFrom('deployments')
    .select(['request', 'author_id'])
    .where('id', '=', id)
    .where('status', '=', 'InProgress')
    .executeTakeFirst();
  if (!row) return;
  const plan = await planDeployment(services, trx, JSON.parse(row.request));
  const { failures, changes, order, before, after } = plan;
  if (failures.length > 0) return conclude(trx, id, { status: 'Failed', failures, changes });
  const applies = changes.length > 0 && !order.checkOnly;
  if (applies) await apply(services, trx, plan, { id, authorId: row.author_id });
  const { version } = applies ? after : before;
  await conclude(trx, id, { status: 'Succeeded', changes, version });
}

export const deploymentJob: JobKind<{ id: string }, Services> = {
  name: 'deployment',
  ordered: true,
  writesLong: true,
  async run(job, services) {
    const { id } = job.payload;
    await write(services.db, (trx) =>
      trx
        .updateTable('deployments')
        .set({ status: 'InProgress' })
        .where('id', '=', id)
        .where('status', '=', 'Pending')
        .execute(),
    );
    await job.finish((trx) => execute(services, trx, id));
  },
  giveUp(trx, { id }) {
    const problem = 'The server could not apply it, and changed nothing. The cause is in its log.';
    const failures = [{ type: 'Deployment', name: id, problem }];
    return conclude(trx, id, { status: 'Failed', failures });
  },
};

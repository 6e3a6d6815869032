import { sql } from 'kysely';
import { unlessConfirmed, type DeploymentStep, type Plan } from '../../deployments/step.js';
import type { ObjectRecord } from '../../metadata/types/object.js';
import type { Transaction } from '../../platform/database/database.js';
import { isOneOf } from '../../platform/database/sql.js';
import { counted } from '../../platform/text.js';
import { recordAudienceChanges } from '../changes.js';
import {
  clearedRestrictions,
  countRestricted,
  currentRestrictions,
} from '../visibility/restrictions.js';
import { hasSameCriteria, objectChanges } from './object-changes.js';

interface Deployment {
  id: string;
  authorId: string;
}

function withNewCriteria(plan: Plan): ObjectRecord[] {
  return objectChanges(plan).flatMap(({ was, is }) => (is && !hasSameCriteria(was, is) ? was : []));
}

/** An object that had no criteria has nothing to clear. */
function clearedObjects(plan: Plan): ObjectRecord[] {
  return withNewCriteria(plan).filter(({ fields }) => fields.recordVisibility);
}

const keptAudience = (deploymentId: string) => sql<string | null>`(
  select kept.audience from cleared_restrictions as kept
  where kept.deployment_id = ${deploymentId} and kept.record_id = records.id)`;

async function clear(trx: Transaction, object: string, deployment: Deployment): Promise<void> {
  for await (const run of currentRestrictions(trx, object)) {
    const kept = run.map(({ id, ...rest }) => ({
      deployment_id: deployment.id,
      record_id: id,
      ...rest,
    }));
    await trx.insertInto('cleared_restrictions').values(kept).execute();
    const ids = run.map(({ id }) => id);
    await trx.updateTable('records').set({ audience: null }).where('id', 'in', ids).execute();
    const changes = run.map(({ id, audience }) => ({ id, object, from: audience, to: null }));
    await recordAudienceChanges(trx, deployment.authorId, changes, { deployment: deployment.id });
  }
}

async function restore(trx: Transaction, undone: string, deployment: Deployment): Promise<void> {
  for await (const run of clearedRestrictions(trx, undone)) {
    const ids = run.map(({ id }) => id);
    const audience = keptAudience(undone);
    await trx.updateTable('records').set({ audience }).where('id', 'in', ids).execute();
    const changes = run.map(({ id, object, audience }) => ({
      id,
      object,
      from: null,
      to: audience,
    }));
    await recordAudienceChanges(trx, deployment.authorId, changes, { deployment: deployment.id });
  }
}

/** New criteria clear an object's restrictions. They are kept, and a rollback puts them back. */
export const clearRestrictions: DeploymentStep = {
  async *check(plan, db) {
    for (const object of clearedObjects(plan)) {
      const count = await countRestricted(db, object.name);
      if (count === 0 && plan.order.rollbackOf) continue;
      const problem = `Changing its record visibility clears every restriction, which opens ${counted(count, 'record')}.`;
      yield* unlessConfirmed(plan, 'clearRecordVisibility', object, problem);
    }
  },

  async foresee(plan) {
    const objects = withNewCriteria(plan).map(({ name }) => name);
    if (objects.length === 0) return undefined;
    const cleared = clearedObjects(plan).map(({ name }) => name);
    const remaining = sql`case when ${isOneOf(sql.ref('records.object'), cleared)}
      then null else records.audience end`;
    const { rollbackOf } = plan.order;
    const audience = rollbackOf
      ? sql`coalesce(${keptAudience(rollbackOf)}, ${remaining})`
      : remaining;
    return { objects, audience };
  },

  async apply(plan, trx, deployment) {
    for (const { name } of clearedObjects(plan)) await clear(trx, name, deployment);
    if (plan.order.rollbackOf) await restore(trx, plan.order.rollbackOf, deployment);
  },
};

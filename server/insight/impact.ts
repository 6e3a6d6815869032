import { ImpactCounter } from '../access/impact.js';
import { requireDeployer } from '../access/metadata.js';
import { shownChanges } from '../access/pages.js';
import { ASSUMED_GRANTS, createViewer, has } from '../access/viewer.js';
import { auditOccasionally } from '../audit/log.js';
import { rollbackOrder, typesIn } from '../deployments/orders.js';
import { planDeployment } from '../deployments/plan.js';
import type { Plan } from '../deployments/step.js';
import type { Caller } from '../identity/caller.js';
import { allUsers } from '../identity/directory.js';
import { readConsistently, type Database } from '../platform/database/database.js';
import { refused } from '../platform/errors.js';
import { groupBy } from '../platform/objects.js';
import { pacer } from '../platform/pacer.js';
import type { Services } from '../services.js';
import type { Impact, ImpactRequest } from './schemas.js';

const TIME_LIMIT_MS = 60_000;

type UserImpact = Impact['users'][number];

const greatestGainFirst = (a: Impact['roles'][number] | UserImpact, b: typeof a): number =>
  b.filesGained + b.recordsGained - (a.filesGained + a.recordsGained) ||
  b.filesLost + b.recordsLost - (a.filesLost + a.recordsLost);

async function impactByUser(db: Database, plan: Plan, withNames: boolean): Promise<UserImpact[]> {
  const counter = new ImpactCounter(db);
  const deadline = Date.now() + TIME_LIMIT_MS;
  const pause = pacer();
  const impacts: UserImpact[] = [];
  for (const user of await allUsers(db)) {
    await pause();
    if (Date.now() > deadline) {
      throw refused('time_limit', `The preview was stopped after ${TIME_LIMIT_MS / 1000} seconds.`);
    }
    const { files, records } = await counter.count({
      before: createViewer(user, plan.before, { grants: ASSUMED_GRANTS }),
      after: createViewer(user, plan.after, { grants: ASSUMED_GRANTS, rewrite: plan.rewrite }),
    });
    if (files.gained + files.lost + records.gained + records.lost === 0) continue;
    impacts.push({
      id: user.id,
      name: withNames ? user.name : undefined,
      role: user.role,
      filesGained: files.gained,
      filesLost: files.lost,
      recordsGained: records.gained,
      recordsLost: records.lost,
    });
  }
  return impacts.sort(greatestGainFirst);
}

function impactByRole(impacts: UserImpact[]): Impact['roles'] {
  const roles = [...groupBy(impacts, ({ role }) => role)].map(([role, users]) => {
    const most = (count: (user: UserImpact) => number): number =>
      users.reduce((greatest, user) => Math.max(greatest, count(user)), 0);
    return {
      role,
      users: users.length,
      filesGained: most((user) => user.filesGained),
      filesLost: most((user) => user.filesLost),
      recordsGained: most((user) => user.recordsGained),
      recordsLost: most((user) => user.recordsLost),
    };
  });
  return roles.sort(greatestGainFirst);
}

/** Counts under a filter of the caller's choice say something about values that they cannot read. */
async function auditProposedFilters(
  db: Database,
  caller: Caller,
  { changes }: Impact,
): Promise<void> {
  const proposed = changes.flatMap(({ type, after }) => (type === 'RowPermission' && after) || []);
  for (const object of new Set(proposed.map(({ fields }) => fields.object))) {
    const event = { action: 'rowPermission.previewed', details: { object } } as const;
    await auditOccasionally(db, caller.actorId, event);
  }
}

/** Plans a deployment exactly as the worker would, and counts its effect instead of applying it. */
export async function previewImpact(
  services: Services,
  caller: Caller,
  { rollbackOf, records = [], ...request }: ImpactRequest,
): Promise<Impact> {
  const impact = await readConsistently(services.db, async (db): Promise<Impact> => {
    const order = rollbackOf
      ? await rollbackOrder(db, caller, rollbackOf)
      : { ...request, records, stage: request.stage ?? 'production' };
    requireDeployer(caller, typesIn(order));
    const plan = await planDeployment(services, db, order);
    // A draft changes nothing for anyone until it is published.
    const matters = order.stage === 'production' && plan.changes.length > 0;
    const users = matters ? await impactByUser(db, plan, has(caller, 'Administrator')) : [];
    const { failures } = plan;
    const changes = shownChanges(caller, plan.changes, order.stage);
    return { users, roles: impactByRole(users), failures, changes, assumesHostGrants: true };
  });
  await auditProposedFilters(services.db, caller, impact);
  return impact;
}

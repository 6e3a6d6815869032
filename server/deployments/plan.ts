import { isDeepStrictEqual } from 'node:util';
import { Metadata } from '../metadata/snapshot.js';
import type { Database } from '../platform/database/database.js';
import { counted } from '../platform/text.js';
import type { Services } from '../services.js';
import { filesByCategory } from './categories.js';
import { CategoryPlan } from './category-plan.js';
import { checkFailures, referenceFailures } from './consistency.js';
import { parseOrder } from './parse.js';
import { MAX_LISTED_PROBLEMS, type Failure } from './schemas.js';
import type { Order, Plan } from './step.js';

export interface CheckedPlan extends Plan {
  failures: Failure[];
}

function* preconditionFailures(order: Order, before: Metadata): Generator<Failure> {
  if (order.baseVersion !== undefined && order.baseVersion !== before.version) {
    const problem =
      `The metadata is at version ${before.version}, but this deployment is based on version ` +
      `${order.baseVersion}. Someone else has deployed since: review their change, then try again.`;
    yield { type: 'Deployment', name: 'baseVersion', problem, code: 'stale_version' };
  }
  for (const { type, name, record } of order.expected ?? []) {
    if (isDeepStrictEqual(before.find({ type, name }) ?? null, record)) continue;
    const problem = order.rollbackOf
      ? 'A later deployment changed this record, and a rollback would undo that too.'
      : 'This record changed in production after its draft began, and publishing would undo that.';
    yield { type, name, problem, code: 'changed_since' };
  }
}

function firstFailures(...sources: Iterable<Failure>[]): Failure[] {
  const first: Failure[] = [];
  for (const source of sources) {
    for (const failure of source) {
      if (first.length === MAX_LISTED_PROBLEMS) {
        const problem = `Only the first ${counted(first.length, 'problem')} are listed. There are more.`;
        return [...first, { type: 'Deployment', name: '', problem }];
      }
      first.push(failure);
    }
  }
  return first;
}

async function planCategories(
  db: Database,
  order: Order,
  before: Metadata,
  after: Metadata,
): Promise<CategoryPlan> {
  // Only a rule that changes its category makes the number of files matter.
  const movesRule = order.records.some(
    (record) => (before.find(record) ?? record).fields?.category !== record.fields?.category,
  );
  const files = movesRule ? await filesByCategory(db, { withTrash: true }) : undefined;
  return new CategoryPlan(
    before,
    after,
    ({ id }) => files?.get(id) ?? 0,
    Boolean(order.rollbackOf),
  );
}

/** Works out all that an order would do and what is wrong with it. It writes nothing. */
export async function planDeployment(
  { metadata, metadataTypes, deploymentSteps }: Services,
  db: Database,
  order: Order,
): Promise<CheckedPlan> {
  const before = await metadata.current(db, order.stage);
  const { edits, invalid, failures } = parseOrder(order, metadataTypes, before);
  const changes = edits
    .map(({ record, ...key }) => ({ ...key, before: before.find(key) ?? null, after: record }))
    .filter((change) => !isDeepStrictEqual(change.before, change.after));

  const records = before.recordsWith(edits);
  const categoryPlan = await planCategories(db, order, before, new Metadata(0, records, []));
  const after = new Metadata(before.version + 1, records, categoryPlan.categories);
  const plan: Plan = { order, before, after, changes };
  const steps = order.stage === 'production' ? deploymentSteps : [];
  for (const step of steps) {
    const rewrite = await step.foresee?.(plan, db);
    if (!rewrite) continue;
    const objects = [...(plan.rewrite?.objects ?? []), ...rewrite.objects];
    plan.rewrite = { ...plan.rewrite, ...rewrite, objects };
  }

  const found = firstFailures(
    preconditionFailures(order, before),
    failures,
    referenceFailures(plan, invalid, metadataTypes),
    checkFailures(plan, metadataTypes),
    categoryPlan.failures,
  );
  if (found.length > MAX_LISTED_PROBLEMS) return { ...plan, failures: found };
  // These do not count towards the limit, as each loss must be listed to be confirmed.
  for (const step of steps) {
    for await (const failure of step.check?.(plan, db) ?? []) found.push(failure);
  }
  return { ...plan, failures: found };
}

import type { RecordRewrite } from '../access/foresight.js';
import type { Metadata, Stage } from '../metadata/snapshot.js';
import type { MetadataKey, MetadataRecord } from '../metadata/type.js';
import type { Database, Transaction } from '../platform/database/database.js';
import type { Change, DeploymentRequest, Failure } from './schemas.js';

/** A deployment as it waits in the queue. */
export interface Order extends DeploymentRequest {
  stage: Stage;
  rollbackOf?: string;
  /** What these records must still be, or null for absent, so that no later change is undone. */
  expected?: (MetadataKey & { record: MetadataRecord | null })[];
}

/** What a deployment would do. */
export interface Plan {
  order: Order;
  before: Metadata;
  after: Metadata;
  /** Only the records that really differ. */
  changes: Change[];
  /** What the steps foresee. */
  rewrite?: RecordRewrite;
}

/** A feature's part in each deployment to production. */
export interface DeploymentStep {
  /** Reads only: previews and `checkOnly` run it too. Any failure stops the deployment. */
  check?(plan: Plan, db: Database): AsyncIterable<Failure> | Iterable<Failure>;
  /** How `apply` would rewrite held records, so that previews and access tests foresee it. */
  foresee?(plan: Plan, db: Database): Promise<RecordRewrite | undefined>;
  /** Runs in the deployment's transaction, once every check has passed. */
  apply?(plan: Plan, trx: Transaction, deployment: { id: string; authorId: string }): Promise<void>;
}

/** A failure unless the author has accepted the loss that `problem` describes. */
export function* unlessConfirmed(
  { order }: Plan,
  confirm: string,
  { type, name }: MetadataKey,
  problem: string,
): Generator<Failure> {
  if (order.confirm?.includes(confirm)) return;
  const advice = `To go ahead, deploy with confirm: ["${confirm}"].`;
  yield { type, name, problem: `${problem} ${advice}`, code: 'needs_confirmation', confirm };
}

import { sql, type RawBuilder } from 'kysely';
import { storedTarget } from '../../access/lookups.js';
import { unlessConfirmed, type DeploymentStep } from '../../deployments/step.js';
import { findField, type FieldDefinition } from '../../metadata/types/object.js';
import { dialectOf, type Database, type Transaction } from '../../platform/database/database.js';
import { ALWAYS, anyOf, asFlag, isOneOf, type Predicate } from '../../platform/database/sql.js';
import { counted, now } from '../../platform/text.js';
import { inRuns } from '../runs.js';
import { isPicklist } from '../values.js';
import { objectChanges, type ObjectChange } from './object-changes.js';

const CONFIRMATION = 'loseFieldValues';
const REWRITTEN_AT_ONCE = 1000;

/** The values of one field that would not survive. */
interface Loss {
  field: string;
  cause: string;
  /** Every value goes, and with them the field's history. */
  isTotal: boolean;
  affects: Predicate;
}

const isText = (field: FieldDefinition): boolean => field.type === 'text' || isPicklist(field);

function lossOf(was: FieldDefinition, is: FieldDefinition | undefined): Loss | undefined {
  const value = storedTarget(was, 'records');
  const loss = (cause: string, misfits = ALWAYS): Loss => ({
    field: was.name,
    cause,
    isTotal: misfits === ALWAYS,
    affects: sql`(${value} is not null and ${misfits})`,
  });
  if (!is) return loss(`Removing the field ${was.name}`);
  // A lookup never becomes text, which would show the ids of hidden records.
  if (was.type !== is.type && !(isText(is) && (isText(was) || was.type === 'date'))) {
    return loss(`Changing the type of ${was.name} from ${was.type} to ${is.type}`);
  }
  if (is.type === 'lookup' && is.referenceTo && is.referenceTo !== was.referenceTo) {
    const elsewhere: Predicate = sql`exists (select 1 from records as target
      where target.id = ${value} and target.object <> ${is.referenceTo})`;
    return loss(`Pointing ${was.name} at ${is.referenceTo}`, elsewhere);
  }
  const [before = [], after = []] = [was, is].map(
    (field) => (isPicklist(field) && field.values) || [],
  );
  const keepsChoices = before.length > 0 && before.every((choice) => after.includes(choice));
  if (after.length === 0 || keepsChoices) return undefined;
  return loss(`Narrowing the choices of ${was.name}`, sql`not (${isOneOf(value, after)})`);
}

function lossesOf({ was, is }: ObjectChange): Loss[] {
  return was.fields.fields.flatMap((field) => lossOf(field, is && findField(is, field.name)) ?? []);
}

/** The column `fields` without the values that are lost. */
function remainingFields(db: Database, losses: Loss[]): RawBuilder<string> {
  const isSqlite = dialectOf(db) === 'sqlite';
  const key = (name: string) => sql.lit(isSqlite ? `$.${name}` : name);
  // No field can be called _, so removing that removes nothing.
  const keys = losses.map(
    ({ field, affects }) => sql`case when ${affects} then ${key(field)} else ${key('_')} end`,
  );
  return isSqlite
    ? sql`json_remove(records.fields, ${sql.join(keys)})`
    : sql`(records.fields - array[${sql.join(keys)}])`;
}

async function countWhere(db: Database, object: string, tests: Predicate[]): Promise<number[]> {
  const counts = await db
    .selectFrom('records')
    .where('object', '=', object)
    .select(tests.map((test, i) => sql<number | null>`sum(${asFlag(test)})`.as(`count${i}`)))
    .executeTakeFirstOrThrow();
  return tests.map((_, i) => counts[`count${i}`] ?? 0);
}

async function erase(trx: Transaction, change: ObjectChange, losses: Loss[]): Promise<void> {
  const wholeFields = losses.filter(({ isTotal }) => isTotal).map(({ field }) => field);
  const runs = inRuns((afterId) =>
    trx
      .selectFrom('records')
      .select(['id', 'object'])
      .where('id', '>', afterId)
      .orderBy('id')
      .limit(REWRITTEN_AT_ONCE)
      .execute(),
  );
  for await (const run of runs) {
    const ids = run.filter(({ object }) => object === change.was.name).map(({ id }) => id);
    if (ids.length === 0) continue;
    const records = trx.updateTable('records').where('id', 'in', ids);
    // The rows of a deleted object stay, or their ids and files would fall to the host.
    if (!change.is) await records.set({ deleted_at: now() }).execute();
    if (losses.length === 0) continue;
    const affected = records.where(anyOf(losses.map(({ affects }) => affects)));
    await affected.set({ fields: remainingFields(trx, losses) }).execute();
    const history = trx.deleteFrom('record_history').where('record_id', 'in', ids);
    await history.where(isOneOf(sql.ref('field'), wholeFields)).execute();
  }
}

/** Stored values that the new fields cannot hold are erased, if the author confirms it. */
export const eraseLostValues: DeploymentStep = {
  async *check(plan, db) {
    for (const change of objectChanges(plan)) {
      const losses = change.is
        ? lossesOf(change)
        : [{ cause: 'Deleting the object', affects: ALWAYS }];
      if (losses.length === 0) continue;
      const tests = losses.map(({ affects }) => affects);
      const counts = await countWhere(db, change.was.name, tests);
      for (const [index, { cause }] of losses.entries()) {
        const count = counts[index];
        if (!count) continue;
        const problem = `${cause} erases stored values in ${counted(count, 'record')}, and a rollback will not bring them back.`;
        yield* unlessConfirmed(plan, CONFIRMATION, change.was, problem);
      }
    }
  },

  async foresee(plan, db) {
    const rewritten = objectChanges(plan)
      .map((change) => ({ object: change.was.name, losses: lossesOf(change) }))
      .filter(({ losses }) => losses.length > 0);
    if (rewritten.length === 0) return undefined;
    const cases = rewritten.map(
      ({ object, losses }) => sql`when ${sql.lit(object)} then ${remainingFields(db, losses)}`,
    );
    return {
      objects: rewritten.map(({ object }) => object),
      fields: sql`case records.object ${sql.join(cases, sql` `)} else records.fields end`,
    };
  },

  async apply(plan, trx) {
    for (const change of objectChanges(plan)) {
      const losses = lossesOf(change);
      if (losses.length > 0 || !change.is) await erase(trx, change, losses);
    }
  },
};

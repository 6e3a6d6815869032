import { sql } from 'kysely';
import { visibleRecords } from '../../access/records.js';
import type { Viewer } from '../../access/viewer.js';
import type { ObjectRecord } from '../../metadata/types/object.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import { now, quote } from '../../platform/text.js';
import { among } from '../among.js';
import { changesBetween, recordChanges, type Change } from '../changes.js';
import { withValues, type StoredFields } from '../values.js';
import type { Problems } from './problems.js';
import type { Sheet } from './sheet.js';
import { stagedRows, stagedRuns } from './stage.js';

/** An import whose rows are all staged. */
export interface StagedImport {
  id: string;
  importer: Viewer;
  object: ObjectRecord;
  sheet: Sheet;
  adoptFiles: boolean;
  problems: Problems;
  signal: AbortSignal;
}

export interface Counts {
  created: number;
  updated: number;
}

/** What one run of staged rows would do. */
interface Effect {
  rows: ReturnType<typeof stagedRows>;
  created: number;
  updates: { id: string; fields: StoredFields; changes: Change[] }[];
  unchangedIds: string[];
}

async function effectOf(
  db: Database,
  { id, object, sheet, adoptFiles, problems }: StagedImport,
  run: { id: string; line: number }[],
): Promise<Effect> {
  const rows = stagedRows(db, id)
    .where('staged.id', '>=', run.at(0)?.id ?? '')
    .where('staged.id', '<=', run.at(-1)?.id ?? '');
  const idHeading = sheet.idColumn?.heading ?? null;
  // Subqueries rather than joins, whose plans would rest on statistics that predate the import.
  const held = (column: 'object' | 'fields') =>
    sql<string | null>`(select ${sql.ref(column)} from records where records.id = staged.id)`;
  const linked = sql`(select file_id from links where links.record_id = staged.id limit 1)`;
  const known = await rows
    .select(['id', 'line', 'fields', held('object').as('object'), held('fields').as('before')])
    .where(sql<boolean>`coalesce(${held('object')}, ${linked}) is not null`)
    .execute();

  const emptied = [...sheet.columns.keys()].map((field) => [field, null] as const);
  const updates: Effect['updates'] = [];
  const unchangedIds: string[] = [];
  const heldIds = new Set<string>();
  for (const row of known) {
    if (row.before === null) {
      const problem = `The id ${quote(row.id)} is one of the host's and has files. Pass --adopt-files to put them under the record's rules.`;
      if (!adoptFiles) problems.add(row.line, idHeading, problem);
      continue;
    }
    heldIds.add(row.id);
    if (row.object !== object.name) {
      problems.add(row.line, idHeading, `The id ${quote(row.id)} belongs to another object.`);
      continue;
    }
    const before: StoredFields = JSON.parse(row.before);
    const fields: StoredFields = { ...withValues(before, emptied), ...JSON.parse(row.fields) };
    const changes = changesBetween(object, row.id, before, fields);
    if (changes.length > 0) updates.push({ id: row.id, fields, changes });
    else unchangedIds.push(row.id);
  }

  const lacking = object.fields.fields.find((field) => field.required && !sheet.columns.has(field));
  for (const { line } of lacking ? run.filter(({ id }) => !heldIds.has(id)) : []) {
    problems.add(line, null, `A new record needs ${lacking?.name}, and there is no such column.`);
  }
  return { rows, created: run.length - heldIds.size, updates, unchangedIds };
}

/** A hidden record always counts as updated, or the counts would confirm a guess at its values. */
async function countUpdated(
  db: Database,
  { importer, object }: StagedImport,
  { updates, unchangedIds }: Effect,
): Promise<number> {
  const visible = visibleRecords(db, importer, object.name);
  const seen = await among(db, visible, unchangedIds).select('id').execute();
  return updates.length + unchangedIds.length - seen.length;
}

async function write(
  trx: Transaction,
  { object, importer }: StagedImport,
  { rows, created, updates }: Effect,
  at: string,
): Promise<void> {
  const userId = importer.user.id;
  const common = { object: object.name, owner_id: userId, created_at: at, updated_at: at };
  if (created > 0) {
    const values = Object.entries(common).map(([name, value]) => sql.val(value).as(name));
    await trx
      .insertInto('records')
      .columns(['id', 'fields', 'object', 'owner_id', 'created_at', 'updated_at'])
      .expression(rows.select(['id', 'fields']).select(values))
      .onConflict((held) => held.doNothing())
      .execute();
  }
  if (updates.length === 0) return;
  await trx
    .insertInto('records')
    .values(updates.map(({ id, fields }) => ({ id, fields: JSON.stringify(fields), ...common })))
    .onConflict((held) =>
      held.column('id').doUpdateSet({ fields: sql.ref('excluded.fields'), updated_at: at }),
    )
    .execute();
  const changes = updates.flatMap((update) => update.changes);
  await recordChanges(trx, userId, changes);
}

async function walk(
  db: Database,
  staged: StagedImport,
  onSoundRun?: (effect: Effect) => Promise<void>,
): Promise<Counts> {
  const counts = { created: 0, updated: 0 };
  for await (const run of stagedRuns(db, staged.id)) {
    staged.signal.throwIfAborted();
    const effect = await effectOf(db, staged, run);
    staged.problems.stopIfFull();
    if (!staged.problems.any) await onSoundRun?.(effect);
    counts.created += effect.created;
    counts.updated += await countUpdated(db, staged, effect);
  }
  staged.problems.stopIfAny();
  return counts;
}

/** What `applyImport` would count or refuse. */
export function rehearseImport(db: Database, staged: StagedImport): Promise<Counts> {
  return walk(db, staged);
}

/** Writes past gates 2 to 4. Visibility values stay, and so do fields that have no column. */
export function applyImport(trx: Transaction, staged: StagedImport): Promise<Counts> {
  const at = now();
  return walk(trx, staged, (effect) => write(trx, staged, effect, at));
}

import type { SelectQueryBuilder } from 'kysely';
import type { Database, Transaction } from '../../platform/database/database.js';
import type { Tables } from '../../platform/database/tables.js';
import { newId } from '../../platform/ids.js';
import { quote } from '../../platform/text.js';
import { inRuns, RUN_LENGTH } from '../runs.js';
import type { Problems } from './problems.js';
import type { Sheet, SheetRow } from './sheet.js';

const BATCH_CHARACTERS = 1_000_000;

export type StagedRow = Tables['record_import_rows'];

/** Batches that stay small however wide the rows are. */
export async function* stagedBatches(
  importId: string,
  rows: AsyncIterable<SheetRow>,
): AsyncGenerator<StagedRow[]> {
  let batch: StagedRow[] = [];
  let size = 0;
  for await (const { row, id = newId(), fields } of rows) {
    const json = JSON.stringify(fields);
    batch.push({ import_id: importId, id, line: row.number, fields: json });
    size += json.length;
    if (batch.length < RUN_LENGTH && size < BATCH_CHARACTERS) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

export function stagedRows(
  db: Database,
  importId: string,
): SelectQueryBuilder<Tables & { staged: StagedRow }, 'staged', object> {
  return db.selectFrom('record_import_rows as staged').where('staged.import_id', '=', importId);
}

/** Puts rows aside. The table's key finds an id that the file repeats, with no list in memory. */
export async function stage(
  trx: Transaction,
  importId: string,
  batch: StagedRow[],
  { idColumn }: Sheet,
  problems: Problems,
): Promise<void> {
  const { numInsertedOrUpdatedRows } = await trx
    .insertInto('record_import_rows')
    .values(batch)
    .onConflict((repeated) => repeated.doNothing())
    .executeTakeFirstOrThrow();
  if (Number(numInsertedOrUpdatedRows) === batch.length) return;
  const ids = batch.map(({ id }) => id);
  const kept = await stagedRows(trx, importId)
    .select(['id', 'line'])
    .where('id', 'in', ids)
    .execute();
  const firstLines = new Map(kept.map(({ id, line }) => [id, line]));
  for (const { id, line } of batch.filter(({ id, line }) => firstLines.get(id) !== line)) {
    const problem = `The id ${quote(id)} is also in row ${firstLines.get(id)}.`;
    problems.add(line, idColumn?.heading ?? null, problem);
  }
}

export function stagedRuns(
  db: Database,
  importId: string,
): AsyncIterable<{ id: string; line: number }[]> {
  return inRuns((afterId) =>
    stagedRows(db, importId)
      .select(['id', 'line'])
      .where('id', '>', afterId)
      .orderBy('id')
      .limit(RUN_LENGTH)
      .execute(),
  );
}

/** In short writes, between which others get their turn. */
export async function unstage(db: Database, importId: string): Promise<void> {
  for await (const run of stagedRuns(db, importId)) {
    const rows = db.deleteFrom('record_import_rows').where('import_id', '=', importId);
    await rows.where('id', '<=', run.at(-1)?.id ?? '').execute();
  }
}

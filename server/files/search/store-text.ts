import type { Transaction } from '../../platform/database/database.js';
import { batches } from '../../platform/objects.js';
import type { Passage } from './extract.js';
import { termsOf } from './words.js';

const PASSAGES_PER_STEP = 4;
const ROWS_PER_REMOVAL = 2000;

/** Removes some of a file's indexed text. True once none is left. */
export async function removeSomeText(trx: Transaction, fileId: string): Promise<boolean> {
  const terms = trx.selectFrom('file_terms').select('term').where('file_id', '=', fileId);
  const { numDeletedRows } = await trx
    .deleteFrom('file_terms')
    .where('file_id', '=', fileId)
    .where('term', 'in', terms.limit(ROWS_PER_REMOVAL))
    .executeTakeFirst();
  if (numDeletedRows === BigInt(ROWS_PER_REMOVAL)) return false;
  await trx.deleteFrom('file_passages').where('file_id', '=', fileId).execute();
  return true;
}

/** Adds a few passages, from `start` on, and returns where the next step starts. */
export async function addSomeText(
  trx: Transaction,
  file_id: string,
  passages: Passage[],
  start: number,
): Promise<number> {
  const some = passages.slice(start, start + PASSAGES_PER_STEP);
  if (some.length === 0) return start;
  await trx
    .insertInto('file_passages')
    .values(some.map((passage, index) => ({ ...passage, file_id, position: start + index })))
    .execute();
  for (const terms of batches([...new Set(some.flatMap(({ folded }) => [...termsOf(folded)]))])) {
    await trx
      .insertInto('file_terms')
      .values(terms.map((term) => ({ file_id, term })))
      .onConflict((existing) => existing.doNothing())
      .execute();
  }
  return start + some.length;
}

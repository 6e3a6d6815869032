import { CompiledQuery, sql } from 'kysely';
import { errorCode } from '../../errors.js';
import { readConsistently, type Database } from '../database.js';
import { sizeOf, type Outcome, type Read, type Reader, type Row } from './read.js';

const QUERY_CANCELED = '57014';
const FETCH_SIZE = 250;

/** Reads through a cursor, so that a result is refused before all of it is in memory. */
async function fetchRows(db: Database, read: Read, deadline: number): Promise<Outcome> {
  const execute = async (statement: string, parameters: readonly unknown[] = []) => {
    const timeLeft = Math.max(1, Math.ceil(deadline - performance.now()));
    await sql`set local statement_timeout = ${sql.lit(timeLeft)}`.execute(db);
    return (await db.executeQuery<Row>(CompiledQuery.raw(statement, [...parameters]))).rows;
  };
  // Compiling a large condition to machine code takes seconds, and ignores the timeout.
  await sql`set local jit = off; set local cursor_tuple_fraction = 1`.execute(db);
  await execute(`declare result no scroll cursor for ${read.sql}`, read.parameters);
  const rows: Row[] = [];
  let size = 0;
  for (;;) {
    const batch = await execute(`fetch ${FETCH_SIZE} from result`);
    size = batch.reduce((sum, row) => sum + sizeOf(row), size);
    if (size > read.maxSize) return 'too large';
    rows.push(...batch);
    if (batch.length < FETCH_SIZE) return rows;
    if (performance.now() > deadline) return 'too slow';
  }
}

export function postgresReader(db: Database): Reader {
  return {
    run: (read, deadline) =>
      readConsistently(db, (snapshot) => fetchRows(snapshot, read, deadline)).catch((error) => {
        if (errorCode(error) === QUERY_CANCELED) return 'too slow';
        throw error;
      }),
    close() {},
  };
}

import type { Compilable } from 'kysely';
import type { Config } from '../../config.js';
import { malformed, refused, StartupError } from '../../errors.js';
import { dialectOf, type Database } from '../database.js';
import { sqlitePath } from '../open.js';
import { postgresReader } from './postgres-reader.js';
import type { Outcome, Reader } from './read.js';
import { SqliteReader } from './sqlite-reader.js';
import { Turns } from './turns.js';

const DEFAULT_TIME_LIMIT = 10;
const MAX_TIME_LIMIT = 3600;
const MAX_RESULT_SIZE = 20_000_000;
/** SQLite's limit, which is the lower one. */
const MAX_PARAMETERS = 32_766;

function timeLimitOf({ env }: Config): number {
  const seconds = Number(env.FILEWARD_QUERY_TIME_LIMIT || DEFAULT_TIME_LIMIT);
  if (seconds > 0 && seconds <= MAX_TIME_LIMIT) return seconds;
  throw new StartupError(
    `FILEWARD_QUERY_TIME_LIMIT must be a number of seconds, above 0 and at most ${MAX_TIME_LIMIT}.`,
  );
}

/** Runs reads whose cost a user chooses, such as reports: in limited time, stalling nobody else. */
export class LongReads {
  readonly #turns = new Turns({ total: 6, perUser: 2 });
  readonly #seconds: number;
  readonly #reader: Reader;

  constructor(db: Database, config: Config) {
    this.#seconds = timeLimitOf(config);
    this.#reader =
      dialectOf(db) === 'sqlite' ? new SqliteReader(sqlitePath(config)) : postgresReader(db);
  }

  /** The wait for a turn counts toward the time limit. A read abandoned by then gives no rows. */
  async rows<Row>(userId: string, query: Compilable<Row>, signal?: AbortSignal): Promise<Row[]> {
    const outcome = await this.#run(userId, query, signal);
    if (outcome === 'too slow') {
      const message = `This took longer than the limit of ${this.#seconds} s. Try a narrower filter.`;
      throw refused('time_limit', message);
    }
    if (outcome === 'too large') {
      const limit = MAX_RESULT_SIZE.toLocaleString('en');
      const message = `The result has more than ${limit} characters. Ask for fewer fields or rows.`;
      throw refused('result_too_large', message);
    }
    return outcome as Row[];
  }

  close(): void {
    this.#reader.close();
  }

  async #run(userId: string, query: Compilable, signal?: AbortSignal): Promise<Outcome> {
    const { sql, parameters } = query.compile();
    if (parameters.length > MAX_PARAMETERS) {
      throw malformed('query_too_complex', 'This has too many values and lookups to be run.');
    }
    const deadline = performance.now() + this.#seconds * 1000;
    const endTurn = await this.#turns.take(userId, this.#seconds * 1000);
    if (!endTurn) return 'too slow';
    try {
      if (signal?.aborted) return [];
      return await this.#reader.run({ sql, parameters, maxSize: MAX_RESULT_SIZE }, deadline);
    } finally {
      endTurn();
    }
  }
}

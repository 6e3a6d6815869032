// The program that SqliteThread runs: it answers each request in turn.
import type { QueryResult } from 'kysely';
import { parentPort, workerData } from 'node:worker_threads';
import { errorCode } from '../../errors.js';
import { SqliteConnection, type Query } from './connection.js';

export type Request = Query | 'roll back';
export type Reply = { result: QueryResult<unknown> } | { message: string; code?: string };

const connection = SqliteConnection.forWriting(workerData);
connection.handle.pragma('busy_timeout = 0');

function reply(request: Request): Reply {
  try {
    if (request !== 'roll back') return { result: connection.execute(request) };
    connection.rollBack();
    return { result: { rows: [] } };
  } catch (error) {
    return { message: (error as Error).message, code: errorCode(error) };
  }
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(reply(request)));

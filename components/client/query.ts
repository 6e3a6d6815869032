import type { QueryResult } from '../../server/query/schemas.js';
import { ApiError } from './api-error.js';
import type { Abortable, ApiClient } from './client.js';

export type { QueryResult };

/** Both count from 1. */
export interface QueryPosition {
  line: number;
  column: number;
}

export function runQuery(
  client: ApiClient,
  query: string,
  options?: Abortable,
): Promise<QueryResult> {
  return client.post('/query', { ...options, json: { query } });
}

/** Where in its text a query was refused, if the server said. */
export function errorPosition(error: unknown): QueryPosition | undefined {
  return error instanceof ApiError
    ? (error.details.position as QueryPosition | undefined)
    : undefined;
}

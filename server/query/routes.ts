import { z } from 'zod';
import { route } from '../http/route.js';
import { QueryResult } from './schemas.js';

export const queryRoutes = [
  route('POST /query', {
    summary: 'Run a SOQL query on the records that the caller can see',
    body: z.object({ query: z.string() }),
    response: QueryResult,
    effect: 'read',
    async handle({ caller, body }, services) {
      // The parser builds its grammar as it loads, which would slow every start.
      const { runQuery } = await import('./soql/run.js');
      return runQuery(services, caller, body.query);
    },
  }),
];

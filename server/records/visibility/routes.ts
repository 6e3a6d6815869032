import { z } from 'zod';
import { route } from '../../http/route.js';
import { writeAs } from '../../identity/caller.js';
import {
  ChangedVisibility,
  RecordParams,
  RecordVisibility,
  VisibilityCheck,
  VisibilityChoice,
  VisibilityValues,
} from '../schemas.js';
import { checkVisibility, findChoices, readVisibility, setVisibility } from './settings.js';

export const visibilityRoutes = [
  route('GET /records/{id}/visibility', {
    summary: "Read a record's visibility values",
    params: RecordParams,
    response: RecordVisibility,
    handle: ({ caller, params }, { db }) => readVisibility(db, caller, params.id),
  }),

  route('PUT /records/{id}/visibility', {
    summary: 'Restrict a record to these values. With none, it is open',
    params: RecordParams,
    body: VisibilityValues,
    response: ChangedVisibility,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) =>
        setVisibility(trx, caller, params.id, body.values),
      ),
  }),

  route('GET /records/{id}/visibility/choices', {
    summary: 'Find values to restrict a record to',
    params: RecordParams,
    query: z.object({ q: z.string().max(255).default('') }),
    response: z.object({ choices: z.array(VisibilityChoice) }),
    handle: async ({ caller, params, query }, { db }) => ({
      choices: await findChoices(db, caller, params.id, query.q),
    }),
  }),

  route('POST /records/{id}/visibility/check', {
    summary: 'Tell whom these values would shut out, and change nothing',
    params: RecordParams,
    body: VisibilityValues,
    response: VisibilityCheck,
    effect: 'read',
    handle: ({ caller, params, body }, { db }) =>
      checkVisibility(db, caller, params.id, body.values),
  }),
];

import { z } from 'zod';
import { requireAdministeredObject } from '../../access/record-actions.js';
import { requirePermission } from '../../access/viewer.js';
import { requireDeployment } from '../../deployments/history.js';
import { sendCsv } from '../../http/csv.js';
import { route } from '../../http/route.js';
import { writeAs } from '../../identity/caller.js';
import {
  ChangedVisibility,
  ObjectParams,
  RecordParams,
  RecordVisibility,
  VisibilityCheck,
  VisibilityChoice,
  VisibilityValues,
} from '../schemas.js';
import { RESTRICTION_COLUMNS, restrictionRows } from './download.js';
import { clearedRestrictions, countRestricted, currentRestrictions } from './restrictions.js';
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
    handle: async ({ caller, params, query }, services) => ({
      choices: await findChoices(services, caller, params.id, query.q),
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

  route('GET /objects/{name}/restrictions', {
    summary: "Count an object's restricted records",
    params: ObjectParams,
    response: z.object({ count: z.number() }),
    handle: async ({ caller, params }, { db }) => ({
      count: await countRestricted(db, requireAdministeredObject(caller, params.name).name),
    }),
  }),

  route('GET /objects/{name}/restrictions.csv', {
    summary: "Download an object's restrictions",
    params: ObjectParams,
    produces: 'text/csv',
    handle({ caller, params, context }, services) {
      const { name } = requireAdministeredObject(caller, params.name);
      const rows = restrictionRows(services, caller, currentRestrictions(services.db, name));
      return sendCsv(context, `${name}-restrictions.csv`, RESTRICTION_COLUMNS, rows);
    },
  }),

  route('GET /deployments/{id}/cleared-restrictions.csv', {
    summary: 'Download the restrictions that a deployment cleared',
    params: z.object({ id: z.string() }),
    produces: 'text/csv',
    async handle({ caller, params, context }, services) {
      requirePermission(caller, 'Administrator');
      const { id } = await requireDeployment(services.db, caller, params.id);
      const rows = restrictionRows(services, caller, clearedRestrictions(services.db, id));
      return sendCsv(context, `cleared-restrictions-${id}.csv`, RESTRICTION_COLUMNS, rows);
    },
  }),
];

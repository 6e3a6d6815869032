import { z } from 'zod';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { PageQuery } from '../platform/paging.js';
import { listDeployments, requireDeployment } from './history.js';
import { cancelDeployment, rollbackOrder, submitOrder } from './orders.js';
import {
  Confirmations,
  Deployment,
  DeploymentList,
  DeploymentRequest,
  MAX_DEPLOYMENT_BYTES,
} from './schemas.js';

const params = z.object({ id: z.string() });

export const deploymentRoutes = [
  route('POST /deployments', {
    summary: 'Queue a deployment',
    body: DeploymentRequest,
    maxBodyBytes: MAX_DEPLOYMENT_BYTES,
    response: Deployment,
    status: 202,
    effect: 'draft',
    handle({ caller, body }, services) {
      const order = { ...body, stage: body.stage ?? caller.stage };
      return writeAs(
        services,
        caller,
        (trx, author) => submitOrder(services, trx, author, order),
        'draft',
      );
    },
  }),

  route('GET /deployments', {
    summary: 'List deployments, newest first',
    query: PageQuery,
    response: DeploymentList,
    handle: ({ caller, query }, { db }) => listDeployments(db, caller, query),
  }),

  route('GET /deployments/{id}', {
    summary: 'Poll a deployment',
    params,
    response: Deployment,
    handle: ({ caller, params }, { db }) => requireDeployment(db, caller, params.id),
  }),

  route('POST /deployments/{id}/rollback', {
    summary: 'Queue a deployment that undoes this one',
    params,
    body: z.strictObject({ confirm: Confirmations }),
    response: Deployment,
    status: 202,
    effect: 'draft',
    async handle({ caller, params, body }, services) {
      const order = { ...(await rollbackOrder(services.db, caller, params.id)), ...body };
      return writeAs(
        services,
        caller,
        (trx, author) => submitOrder(services, trx, author, order, 'rollback'),
        'draft',
      );
    },
  }),

  route('POST /deployments/{id}/cancel', {
    summary: 'Cancel a deployment that has not been applied',
    params,
    response: Deployment,
    effect: 'draft',
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, viewer) => cancelDeployment(trx, viewer, params.id), 'draft'),
  }),
];

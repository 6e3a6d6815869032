import { Deployment } from '../deployments/schemas.js';
import { route } from '../http/route.js';
import { writeAs } from '../identity/caller.js';
import { countRows } from './row-counts.js';
import { DraftChoice, PublishRequest, RowCountRequest, RowCounts, Staging } from './schemas.js';
import { describeStaging, discard, publish } from './staging.js';

export const stagingRoutes = [
  route('GET /staging', {
    summary: 'List how staging differs from production',
    response: Staging,
    handle: ({ caller }, services) => describeStaging(services, services.db, caller),
  }),

  route('POST /staging/publish', {
    summary: 'Queue one deployment of the drafts to production',
    body: PublishRequest,
    response: Deployment,
    status: 202,
    effect: 'draft',
    handle: ({ caller, body }, services) =>
      writeAs(services, caller, (trx, author) => publish(services, trx, author, body), 'draft'),
  }),

  route('POST /staging/discard', {
    summary: 'Drop drafts',
    body: DraftChoice,
    effect: 'draft',
    handle: ({ caller, body }, services) =>
      writeAs(services, caller, (trx, author) => discard(trx, author, body), 'draft'),
  }),

  route('POST /access/row-counts', {
    summary: 'Count the rows of an object that each group would get',
    body: RowCountRequest,
    response: RowCounts,
    effect: 'read',
    handle: ({ caller, body }, { db }) => countRows(db, caller, body),
  }),
];

import { z } from 'zod';
import { requireRecord } from '../../access/records.js';
import { publicRoute, route } from '../../http/route.js';
import type { Feature } from '../../services.js';
import { RecordParams } from '../schemas.js';
import { checkQuery } from '../search/match.js';
import { ArchiveQuery, ArchiveReport, ArchiveRequest, ArchiveTicket } from './schemas.js';
import { sendArchive } from './send.js';
import { archiveSweep, issueTicket, readReport, redeemTicket } from './tickets.js';

const archiveParams = z.object({ id: z.string() });

const routes = [
  route('GET /records/{id}/files.zip', {
    summary: "Download a record's files as a ZIP",
    params: RecordParams,
    query: ArchiveQuery,
    produces: 'application/zip',
    async handle({ caller, params, query, context }, services) {
      const record = await requireRecord(services.db, caller, params.id);
      checkQuery(query.q);
      const contents = { ...query, recordId: record.id };
      return sendArchive(context, services, { credentials: caller.credentials, contents });
    },
  }),

  route('POST /records/{id}/archives', {
    summary: 'Get a short-lived address from which a browser can download a ZIP',
    params: RecordParams,
    body: ArchiveRequest,
    response: ArchiveTicket,
    status: 201,
    effect: 'read',
    async handle({ caller, params, body }, { db }) {
      const record = await requireRecord(db, caller, params.id);
      checkQuery(body.q);
      return issueTicket(db, caller, { ...body, recordId: record.id });
    },
  }),

  publicRoute('GET /archives/{id}/content', {
    summary: 'Download a ZIP with its ticket, by the rules as they are now',
    params: archiveParams,
    query: z.object({ ticket: z.string() }),
    produces: 'application/zip',
    handle: async ({ params, query, context }, services) =>
      sendArchive(context, services, await redeemTicket(services, params.id, query.ticket)),
  }),

  route('GET /archives/{id}', {
    summary: 'Learn whether a ZIP was sent, and which files it skipped',
    params: archiveParams,
    response: ArchiveReport,
    handle: ({ caller, params }, { db }) => readReport(db, caller, params.id),
  }),
];

export const archives: Feature = { routes, jobs: [archiveSweep] };

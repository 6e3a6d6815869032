import { z } from 'zod';
import { publicRoute, route } from '../http/route.js';
import { requireVersion, sendContent } from './content.js';
import { FileParams, Ticket, VersionNumber } from './schemas.js';
import { issueTicket, redeemTicket } from './tickets.js';

export const contentRoutes = [
  route('GET /files/{id}/content', {
    summary: 'Download a file. Range and ETag work',
    params: FileParams,
    query: z.object({ version: VersionNumber.optional() }),
    produces: 'application/octet-stream',
    async handle({ caller, params, query, context }, services) {
      const version = await requireVersion(services.db, caller, params.id, query.version);
      return sendContent(context, services, version, { userId: caller.actorId });
    },
  }),

  route('POST /files/{id}/tickets', {
    summary: 'Get a short-lived URL from which a browser can fetch a file without a token',
    params: FileParams,
    body: z.object({
      disposition: z.enum(['attachment', 'inline']).default('attachment'),
      version: z.int32().optional(),
    }),
    response: Ticket,
    status: 201,
    effect: 'read',
    handle: ({ caller, params, body }, services) =>
      issueTicket(services, caller, { ...body, fileId: params.id }),
  }),

  publicRoute('GET /downloads/{ticket}', {
    summary: 'Download a file with a ticket, if its holder may still see the file',
    params: z.object({ ticket: z.string() }),
    produces: 'application/octet-stream',
    async handle({ params, context }, services) {
      const { caller, fileId, version, disposition } = await redeemTicket(services, params.ticket);
      const content = await requireVersion(services.db, caller, fileId, version);
      return sendContent(context, services, content, { userId: caller.actorId, disposition });
    },
  }),
];

import { z } from 'zod';
import { publicUrl } from '../../http/public-url.js';
import { route } from '../../http/route.js';
import { writeAs } from '../../identity/caller.js';
import { FileParams } from '../schemas.js';
import { createLink, listLinks, revokeLink } from './manage.js';
import { LinkOptions, NewPublicLink, PublicLink } from './schemas.js';

export const publicLinkRoutes = [
  route('POST /files/{id}/public-links', {
    summary: 'Make a link that opens a file without signing in',
    params: FileParams,
    body: LinkOptions,
    response: NewPublicLink,
    status: 201,
    handle: ({ caller, params, body, context }, services) =>
      createLink(services, caller, params.id, body, publicUrl(context, services.config)),
  }),

  route('GET /files/{id}/public-links', {
    summary: "List a file's public links that have not ended for good, newest first",
    params: FileParams,
    response: z.object({ links: z.array(PublicLink) }),
    handle: async ({ caller, params, context }, services) => ({
      links: await listLinks(services, caller, params.id, publicUrl(context, services.config)),
    }),
  }),

  route('DELETE /public-links/{id}', {
    summary: 'Revoke a public link',
    params: z.object({ id: z.string() }),
    handle: ({ caller, params }, services) =>
      writeAs(services, caller, (trx, caller) => revokeLink(trx, caller, params.id)),
  }),
];

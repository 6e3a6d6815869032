import type { Context } from 'hono';
import { auth as basicCredentials } from 'hono/utils/basic-auth';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import { requestBytes } from '../../http/body.js';
import { publicRoute } from '../../http/route.js';
import { ApiError, notFound, tooLarge } from '../../platform/errors.js';
import type { Services } from '../../services.js';
import { sendContent } from '../content.js';
import { TICKET_SECONDS } from '../tickets.js';
import { openLink, type OpenLink } from './open.js';
import { LandingPage } from './page.js';
import { TooManyGuessesError, tryPassword } from './password.js';

const params = z.object({ secret: z.string() });

/** A pass stands in for the password in a download's URL. */
const PASS = 'public link pass';

const FORM_LIMIT = {
  bytes: 4096,
  error: () => tooLarge('body_too_large', 'The form is larger than the limit of 4 KB.'),
};

async function visit(
  { db, metadata: store }: Services,
  context: Context,
  secret: string,
): Promise<{ link?: OpenLink; page: LandingPage }> {
  const metadata = await store.current(db, 'production');
  return { link: await openLink(db, metadata, secret), page: new LandingPage(context, metadata) };
}

async function requirePassword(
  { db, tokens }: Services,
  context: Context,
  link: OpenLink,
  pass?: string,
): Promise<void> {
  if (link.passwordHash === null) return;
  if (pass && (await tokens.sealer.unseal(PASS, pass)) === link.id) return;
  const password = basicCredentials(context.req.raw)?.password;
  if (password && (await tryPassword(db, link, password))) return;
  const challenge = { 'WWW-Authenticate': 'Basic realm="Shared file", charset="UTF-8"' };
  throw password
    ? new ApiError(401, 'wrong_password', 'The password is not right.', challenge)
    : new ApiError(401, 'password_required', 'This link needs a password.', challenge);
}

export const visitorRoutes = [
  publicRoute('GET /shared/{secret}', {
    summary: "A public link's landing page",
    params,
    produces: 'text/html',
    async handle({ params: { secret }, context }, services) {
      const { link, page } = await visit(services, context, secret);
      if (!link) return page.gone();
      return link.passwordHash ? page.askForPassword() : page.file(link, `${secret}/content`);
    },
  }),

  publicRoute('POST /shared/{secret}', {
    summary: "A public link's landing page, given its `password`",
    params,
    consumes: 'application/x-www-form-urlencoded',
    produces: 'text/html',
    async handle({ params: { secret }, context }, services) {
      const form = new URLSearchParams(await text(requestBytes(context, FORM_LIMIT)));
      const { link, page } = await visit(services, context, secret);
      if (!link) return page.gone();
      try {
        const isRight = await tryPassword(services.db, link, form.get('password') ?? '');
        if (!isRight) return page.wrongPassword();
      } catch (error) {
        if (error instanceof TooManyGuessesError) return page.tooManyGuesses(error.waitSeconds);
        throw error;
      }
      const pass = await services.tokens.sealer.seal(PASS, link.id, TICKET_SECONDS);
      return page.file(link, `${secret}/content?pass=${pass}`);
    },
  }),

  publicRoute('GET /shared/{secret}/content', {
    summary: "Download a public link's file. Its password goes in HTTP Basic authentication",
    params,
    query: z.object({ pass: z.string().optional().describe('Set by the landing page.') }),
    produces: 'application/octet-stream',
    async handle({ params: { secret }, query, context }, services) {
      const { db, metadata } = services;
      const link = await openLink(db, await metadata.current(db, 'production'), secret);
      if (!link) throw notFound('link');
      await requirePassword(services, context, link, query.pass);
      const delivery = { userId: link.createdBy, publicLink: link.id };
      return sendContent(context, services, link.content, delivery);
    },
  }),
];

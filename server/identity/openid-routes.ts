import type { Context } from 'hono';
import { deleteCookie, setCookie } from 'hono/cookie';
import type { CookieOptions } from 'hono/utils/cookie';
import { publicUrl } from '../http/public-url.js';
import { publicRoute } from '../http/route.js';
import type { Config } from '../platform/config.js';
import { write } from '../platform/database/database.js';
import { ApiError, notFound, unauthenticated } from '../platform/errors.js';
import type { Services } from '../services.js';
import { findUser } from './directory.js';
import type { Attempt } from './openid.js';
import { issueCode } from './sign-in-codes.js';

const COOKIE = 'fileward-sign-in';
const ATTEMPT_SECONDS = 600;
const CODE_MS = 60_000;

function callbackUrl(context: Context, config: Config): URL {
  if (!config.env.FILEWARD_OIDC_ISSUER) throw notFound('sign-in provider');
  return new URL(`${publicUrl(context, config)}/api/v1/sign-in/openid/callback`);
}

function cookieOptions({ pathname, protocol }: URL): CookieOptions {
  return { path: pathname, httpOnly: true, sameSite: 'Lax', secure: protocol === 'https:' };
}

async function codeFor(
  context: Context,
  { config, tokens, db }: Services,
  callback: URL,
): Promise<string> {
  const sealed = deleteCookie(context, COOKIE, cookieOptions(callback));
  const attempt = await tokens.sealer.unseal<Attempt>(COOKIE, sealed ?? '');
  if (!attempt)
    throw unauthenticated(
      'sign_in_failed',
      'The sign-in did not begin in this browser, or took too long.',
    );
  const { completeSignIn } = await import('./openid.js');
  const answer = new URL(new URL(context.req.url).search, callback);
  const user = await findUser(db, await completeSignIn(config.env, answer, attempt));
  if (user?.source !== 'directory' || !user.active) {
    throw unauthenticated('unknown_user', 'You are not an active user in the directory.');
  }
  return write(db, (trx) => issueCode(trx, user.id, CODE_MS));
}

export const openIdRoutes = [
  publicRoute('GET /sign-in/openid', {
    summary: 'Send the browser to the OpenID Connect provider',
    status: 302,
    async handle({ context }, { config, tokens }) {
      const callback = callbackUrl(context, config);
      const { beginSignIn } = await import('./openid.js');
      const { url, attempt } = await beginSignIn(config.env, callback.href);
      const sealed = await tokens.sealer.seal(COOKIE, attempt, ATTEMPT_SECONDS);
      setCookie(context, COOKIE, sealed, { ...cookieOptions(callback), maxAge: ATTEMPT_SECONDS });
      return context.redirect(url);
    },
  }),

  publicRoute('GET /sign-in/openid/callback', {
    summary: 'Take the provider’s answer, and send the browser to the console with a one-time code',
    status: 302,
    async handle({ context }, services) {
      const callback = callbackUrl(context, services.config);
      const outcome = await codeFor(context, services, callback).then(
        (code) => `code=${code}`,
        (error) => {
          if (!(error instanceof ApiError)) throw error;
          services.log.warn({ code: error.code, cause: error.message }, 'A sign-in failed');
          return `error=${error.code}`;
        },
      );
      return context.redirect(`${publicUrl(context, services.config)}/#/setup?${outcome}`);
    },
  }),
];

import type { HonoRequest } from 'hono';
import { isBuilding, type Effect } from '../access/stages.js';
import { auditOccasionally } from '../audit/log.js';
import type { Stage } from '../metadata/snapshot.js';
import { malformed, unauthenticated } from '../platform/errors.js';
import { isStorable, quote } from '../platform/text.js';
import type { Services } from '../services.js';
import { identify, type Caller, type Credentials } from './caller.js';

function bearerToken(request: HonoRequest): string {
  const token = /^Bearer +(\S+) *$/i.exec(request.header('Authorization') ?? '')?.[1];
  if (token) return token;
  throw unauthenticated('missing_token', 'Send a token as "Authorization: Bearer <token>".');
}

function stageOf(request: HonoRequest): Stage {
  const given = request.header('Fileward-Stage') || 'production';
  const stage = given.toLowerCase();
  if (stage === 'production' || stage === 'staging') return stage;
  throw malformed(
    'invalid_request',
    `Fileward-Stage is production or staging, not ${quote(given)}.`,
  );
}

/** A header cannot hold every character that an id can, so the id may be percent-encoded. */
function viewAsOf(request: HonoRequest): string | undefined {
  const given = request.header('Fileward-View-As');
  if (!given) return undefined;
  try {
    const id = decodeURIComponent(given);
    return isStorable(id) ? id : given;
  } catch {
    return given;
  }
}

/** What a request presents, once its token has been verified. */
export async function credentialsOf(
  { tokens }: Services,
  request: HonoRequest,
): Promise<Credentials> {
  const claims = await tokens.verify(bearerToken(request));
  const app = request.header('Fileward-App') || undefined;
  return { claims, app, stage: stageOf(request), viewAs: viewAsOf(request) };
}

export async function authenticate(
  services: Services,
  credentials: Credentials,
  effect: Effect,
): Promise<Caller> {
  const caller = await identify(services, credentials, effect);
  if (caller.supervisor) {
    const details = { user: caller.user.id };
    await auditOccasionally(services.db, caller.actorId, { action: 'user.viewedAs', details });
  }
  if (isBuilding(caller.supervisor ?? caller)) {
    await auditOccasionally(services.db, caller.actorId, { action: 'staging.used' });
  }
  return caller;
}

import { isDeepStrictEqual } from 'node:util';
import { membershipsOf } from '../access/apps.js';
import { admit, type Effect } from '../access/stages.js';
import { createViewer, requirePermission, type HostGrants, type Viewer } from '../access/viewer.js';
import type { Stage } from '../metadata/snapshot.js';
import { write, type Database, type Transaction } from '../platform/database/database.js';
import { notFound, unauthenticated } from '../platform/errors.js';
import { canonicalId } from '../platform/ids.js';
import { memoize } from '../platform/objects.js';
import type { Services } from '../services.js';
import { blankProfile, findUser, overlay, storeUser } from './directory.js';
import type { Claims, DirectoryUser } from './schemas.js';

/** What a request presented. It is plain JSON, so a ticket or a job can carry it. */
export interface Credentials {
  claims: Claims;
  stage: Stage;
  app?: string;
  viewAs?: string;
}

/** The viewer behind a request. */
export interface Caller extends Viewer {
  readonly credentials: Credentials;
  /** Who answers for the request: the user, or the administrator who is viewing as them. */
  readonly actorId: string;
}

const grantsOf = memoize((claims: Claims): HostGrants => {
  const grants = new Map<string, 'read' | 'edit'>();
  for (const [id, grant] of Object.entries(claims.records ?? {})) {
    // Both forms of one Salesforce id may be listed; the lesser grant stands.
    if (grants.get(canonicalId(id)) !== 'read') grants.set(canonicalId(id), grant);
  }
  return grants;
});

function userOf(claims: Claims, stored: DirectoryUser | undefined): DirectoryUser {
  const id = claims.sub;
  if (stored?.source !== 'directory') {
    return { id, ...overlay(blankProfile(id), claims), active: true, source: 'token' };
  }
  if (!stored.active) throw unauthenticated('user_inactive', 'This user is deactivated.');
  return { ...stored, ...overlay(stored, claims) };
}

async function viewAs(db: Database, administrator: Viewer, userId: string): Promise<Viewer> {
  requirePermission(administrator, 'Administrator');
  const user = await findUser(db, canonicalId(userId));
  if (!user) throw notFound('user');
  const { metadata, grants, stage, app } = administrator;
  const sharesApp = membershipsOf(administrator).some((membership) => membership.app === app);
  const supervisor = sharesApp ? administrator : { ...administrator, app: undefined };
  return createViewer(user, metadata, { grants, stage, app, supervisor });
}

async function callerOf(
  services: Services,
  db: Database,
  credentials: Credentials,
  user: DirectoryUser,
  effect: Effect,
): Promise<Caller> {
  const { claims, stage, app } = credentials;
  const metadata = await services.metadata.current(db, stage);
  const own = createViewer(user, metadata, { grants: grantsOf(claims), stage, app });
  const viewer = credentials.viewAs ? await viewAs(db, own, credentials.viewAs) : own;
  admit(viewer, effect);
  return { ...viewer, credentials, actorId: user.id };
}

/** The caller of a request that has just presented a token, whose claims are remembered. */
export async function identify(
  services: Services,
  credentials: Credentials,
  effect: Effect,
): Promise<Caller> {
  const { db } = services;
  const stored = await findUser(db, credentials.claims.sub);
  const user = userOf(credentials.claims, stored);
  if (user.source === 'token' && !isDeepStrictEqual(user, stored)) {
    await write(db, (trx) => storeUser(trx, user));
  }
  return callerOf(services, db, credentials, user, effect);
}

/** Judges credentials from an earlier request by the directory and the rules as they are now. */
export async function currentCaller(
  services: Services,
  credentials: Credentials,
  { db = services.db, effect = 'read' }: { db?: Database; effect?: Effect } = {},
): Promise<Caller> {
  const user = userOf(credentials.claims, await findUser(db, credentials.claims.sub));
  return callerOf(services, db, credentials, user, effect);
}

/** Runs a write with the caller judged anew inside it, so no rule can change before it commits. */
export function writeAs<Result>(
  services: Services,
  { credentials }: Caller,
  work: (trx: Transaction, caller: Caller) => Promise<Result>,
  effect: Effect = 'write',
): Promise<Result> {
  return write(services.db, async (trx) =>
    work(trx, await currentCaller(services, credentials, { db: trx, effect })),
  );
}

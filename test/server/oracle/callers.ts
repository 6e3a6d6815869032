import type { Client, TestServer } from '../../support/server.js';
import { adminOf, claimsOf } from './build.js';
import { connect } from './connect.js';
import { APPS } from './generate/vocabulary.js';
import type { Org, Reader, User } from './model/org.js';
import { onRecord, signedIn } from './model/users.js';
import type { Random } from './random.js';

/** One way of asking, as the model understands it and as the server is sent it. */
export interface Caller {
  reader: Reader;
  connect: () => Client;
  /** The same caller with no host grants, to whom an unknown record id is simply unknown. */
  ungranted: () => Client;
  /** The same caller, as the model sees them after a change to the directory. */
  afresh: () => Caller;
}

interface Manner {
  app?: string;
  staging?: boolean;
  viewAs?: User;
}

export function callerFor(server: TestServer, org: Org, user: User, manner: Manner = {}): Caller {
  const { app, staging, viewAs } = manner;
  const headers = {
    ...(app && { 'Fileward-App': app }),
    ...(staging && { 'Fileward-Stage': 'staging' }),
    ...(viewAs && { 'Fileward-View-As': encodeURIComponent(viewAs.id) }),
  };
  const own = { ...signedIn(org, user), app, staging };
  return {
    reader: viewAs ? { ...onRecord(org, viewAs), grants: user.grants, supervisor: own } : own,
    afresh: () => callerFor(server, org, user, manner),
    connect: () => connect(server, claimsOf(user), headers),
    ungranted: () => connect(server, claimsOf({ ...user, grants: {} }), headers),
  };
}

export function randomCaller(server: TestServer, org: Org, random: Random): Caller {
  const user = random.pick(org.users);
  if (random.chance(0.1)) {
    const supervisor = random.pick([adminOf(org), adminOf(org), random.pick(org.users)]);
    if (supervisor !== user) return callerFor(server, org, supervisor, { viewAs: user });
  }
  const app = random.maybe(APPS, 0.25) ?? undefined;
  return callerFor(server, org, user, { app, staging: random.chance(0.2) });
}

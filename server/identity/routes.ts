import { z } from 'zod';
import { requirePermission } from '../access/viewer.js';
import { publicRoute, route } from '../http/route.js';
import { notFound } from '../platform/errors.js';
import { ExternalId } from '../platform/ids.js';
import { PageQuery } from '../platform/paging.js';
import { writeAs } from './caller.js';
import { findUser, listUsers } from './directory.js';
import { saveUser } from './save-user.js';
import { DirectoryUser, Me, SignedIn, UserInput, UserList } from './schemas.js';
import { redeemCode } from './sign-in-codes.js';

const params = z.object({ id: ExternalId });

export const identityRoutes = [
  route('GET /me', {
    summary: 'The caller, as the server sees them',
    response: Me,
    handle: ({ caller: { user, permissions, stage, supervisor } }) =>
      Me.parse({
        ...user,
        permissions: [...permissions],
        stage,
        viewedBy: supervisor?.user.id ?? null,
      }),
  }),

  route('GET /users', {
    summary: 'List directory users and those remembered from tokens, by name',
    query: PageQuery.extend({ q: z.string().max(255).optional() }),
    response: UserList,
    handle({ caller, query }, { db }) {
      requirePermission(caller, 'Administrator');
      return listUsers(db, query);
    },
  }),

  route('GET /users/{id}', {
    summary: 'Read a user',
    params,
    response: DirectoryUser,
    async handle({ caller, params }, { db }) {
      requirePermission(caller, 'Administrator');
      const user = await findUser(db, params.id);
      if (!user) throw notFound('user');
      return user;
    },
  }),

  route('PUT /users/{id}', {
    summary: 'Create or replace a directory user',
    params,
    body: UserInput,
    response: DirectoryUser,
    handle: ({ caller, params, body }, services) =>
      writeAs(services, caller, (trx, caller) => {
        requirePermission(caller, 'Administrator');
        const author = { authorId: caller.actorId, metadata: caller.metadata };
        return saveUser(trx, author, params.id, body);
      }),
  }),

  publicRoute('POST /sign-in/code', {
    summary: 'Trade a one-time code for a token',
    body: z.object({ code: z.string().max(200) }),
    response: SignedIn,
    handle: async ({ body }, services) => ({ token: await redeemCode(services, body.code) }),
  }),
];

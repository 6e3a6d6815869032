import { z } from 'zod';
import { publicRoute } from '../http/route.js';
import { SignedIn, SignInOptions } from '../identity/schemas.js';
import { notFound } from '../platform/errors.js';
import { DEMO_USERS, demoToken } from './stories.js';

export const demoRoutes = [
  publicRoute('GET /sign-in', {
    summary: 'The ways to sign in to the console',
    response: SignInOptions,
    handle: (_, { config }) => ({
      demoUsers: config.demo
        ? DEMO_USERS.map(({ id, name, role = null, description }) => ({
            id,
            name,
            role,
            description,
          }))
        : null,
      openId: Boolean(config.env.FILEWARD_OIDC_ISSUER),
    }),
  }),

  publicRoute('POST /sign-in/demo', {
    summary: 'Become a demo user. Outside `--demo` there are none',
    body: z.object({ userId: z.string() }),
    response: SignedIn,
    async handle({ body }, services) {
      const exists = services.config.demo && DEMO_USERS.some(({ id }) => id === body.userId);
      if (!exists) throw notFound('demo user');
      return { token: await demoToken(services, body.userId) };
    },
  }),
];

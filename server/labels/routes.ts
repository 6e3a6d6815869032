import { z } from 'zod';
import { publicRoute, route } from '../http/route.js';
import { authenticate, credentialsOf } from '../identity/authenticate.js';
import { ApiError } from '../platform/errors.js';
import { englishTexts } from './catalogs.js';
import { Language } from './label-type.js';
import { LabelDefault } from './schemas.js';
import { translationsFor } from './translations.js';

const query = z.object({ language: Language.default('en') });

export const labelRoutes = [
  // Public, so that the sign-in page and the access-denied state are translated too.
  publicRoute('GET /labels', {
    summary: "The texts for a language; with a token, the admins' overrides too",
    query,
    response: z.object({ labels: z.record(z.string(), z.string()) }),
    async handle({ query, context }, services) {
      const caller = await credentialsOf(services, context.req)
        .then((credentials) => authenticate(services, credentials, 'read'))
        .catch((error) => {
          if (!(error instanceof ApiError)) throw error;
        });
      return { labels: translationsFor(query.language, caller?.metadata) };
    },
  }),

  route('GET /labels/defaults', {
    summary: 'Every label that can be overridden, with its shipped text',
    query,
    response: z.object({ labels: z.array(LabelDefault) }),
    handle({ query }) {
      const texts = translationsFor(query.language);
      const labels = Object.entries(englishTexts);
      return {
        labels: labels.map(([key, english]) => ({ key, english, text: texts[key] ?? english })),
      };
    },
  }),
];

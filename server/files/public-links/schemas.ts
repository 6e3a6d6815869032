import { z } from 'zod';

export const MAX_PASSWORD_LENGTH = 200;

export const LinkOptions = z.strictObject({
  expiresAt: z.iso.datetime({ offset: true }).nullish().describe('By default it never expires.'),
  password: z.string().min(1, 'must not be empty').max(MAX_PASSWORD_LENGTH).nullish(),
});
export type LinkOptions = z.infer<typeof LinkOptions>;

export const PublicLink = z
  .object({
    id: z.string(),
    createdAt: z.string(),
    expiresAt: z.string().nullable(),
    hasPassword: z.boolean(),
    url: z.string().nullable().describe('The landing page. Null for anyone but the creator.'),
  })
  .meta({ id: 'PublicLink' });
export type PublicLink = z.infer<typeof PublicLink>;

export const NewPublicLink = PublicLink.extend({ url: z.string(), downloadUrl: z.string() });
export type NewPublicLink = z.infer<typeof NewPublicLink>;

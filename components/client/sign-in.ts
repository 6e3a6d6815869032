import type { DemoUser, SignInOptions } from '../../server/identity/schemas.js';
import type { Abortable, ApiClient } from './client.js';

export type { DemoUser, SignInOptions };

export function getSignInOptions(client: ApiClient, options?: Abortable): Promise<SignInOptions> {
  return client.get('/sign-in', options);
}

export async function getDemoToken(client: ApiClient, userId: string): Promise<string> {
  return (await client.post<{ token: string }>('/sign-in/demo', { json: { userId } })).token;
}

/** Trades the one-time code of a setup link, or of an OpenID Connect sign-in, for a token. */
export async function redeemCode(client: ApiClient, code: string): Promise<string> {
  return (await client.post<{ token: string }>('/sign-in/code', { json: { code } })).token;
}

/** Where the browser goes to sign in with the OpenID Connect provider. */
export function openIdUrl(client: ApiClient): string {
  return client.url('/sign-in/openid');
}

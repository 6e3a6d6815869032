import * as client from 'openid-client';
import type { Environment } from '../platform/config.js';
import { ApiError, unauthenticated } from '../platform/errors.js';
import { canonicalId } from '../platform/ids.js';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** What must come back unchanged for a sign-in to be the one that this browser began. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

async function discover(env: Environment): Promise<client.Configuration> {
  try {
    const issuer = new URL(env.FILEWARD_OIDC_ISSUER ?? '');
    const secret = env.FILEWARD_OIDC_CLIENT_SECRET;
    const authentication = secret ? client.ClientSecretBasic(secret) : client.None();
    const execute = LOOPBACK.test(issuer.hostname) ? [client.allowInsecureRequests] : [];
    return await client.discovery(
      issuer,
      env.FILEWARD_OIDC_CLIENT_ID ?? '',
      undefined,
      authentication,
      { execute },
    );
  } catch (error) {
    const message = `The sign-in provider cannot be used: ${(error as Error).message}.`;
    throw new ApiError(503, 'provider_unavailable', message);
  }
}

export async function beginSignIn(
  env: Environment,
  callbackUrl: string,
): Promise<{ url: URL; attempt: Attempt }> {
  const attempt = {
    state: client.randomState(),
    nonce: client.randomNonce(),
    verifier: client.randomPKCECodeVerifier(),
  };
  const url = client.buildAuthorizationUrl(await discover(env), {
    redirect_uri: callbackUrl,
    scope: env.FILEWARD_OIDC_SCOPE || 'openid',
    state: attempt.state,
    nonce: attempt.nonce,
    code_challenge: await client.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: 'S256',
  });
  return { url, attempt };
}

/** The id of the user whom the provider vouches for. */
export async function completeSignIn(
  env: Environment,
  answer: URL,
  attempt: Attempt,
): Promise<string> {
  const checks = {
    expectedState: attempt.state,
    expectedNonce: attempt.nonce,
    pkceCodeVerifier: attempt.verifier,
  };
  const tokens = await client
    .authorizationCodeGrant(await discover(env), answer, checks)
    .catch((error: Error) => {
      throw unauthenticated(
        'sign_in_failed',
        `The provider did not sign you in: ${error.message}.`,
      );
    });
  const claims = tokens.claims();
  const claim = env.FILEWARD_OIDC_USER_CLAIM || 'sub';
  const id = claims?.[claim];
  // Some providers let anyone type any address.
  if (typeof id !== 'string' || (claim === 'email' && claims?.email_verified !== true)) {
    throw unauthenticated('sign_in_failed', `The provider's ID token has no verified ${claim}.`);
  }
  return canonicalId(id);
}

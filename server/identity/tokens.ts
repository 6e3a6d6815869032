import {
  createRemoteJWKSet,
  decodeProtectedHeader,
  errors,
  jwtVerify,
  type JWTPayload,
  type JWTVerifyGetKey,
} from 'jose';
import { LRUCache } from 'lru-cache';
import type { Config } from '../platform/config.js';
import { ApiError, StartupError, unauthenticated } from '../platform/errors.js';
import { holdsUnstorableText } from '../platform/text.js';
import { describeIssues } from '../platform/validation.js';
import { Claims } from './schemas.js';
import { Sealer } from './sealer.js';
import { readSecrets } from './secrets.js';
import { AUDIENCE, signToken, type TokenClaims } from './sign-token.js';

const REQUIRED = { audience: AUDIENCE, requiredClaims: ['sub', 'exp'] };

/** How long a verified signature is trusted, and how soon a new or withdrawn key is noticed. */
const KEY_FRESHNESS_MS = 30_000;

const expired = (): ApiError => unauthenticated('token_expired', 'The token has expired.');
const invalid = (cause: string): ApiError =>
  unauthenticated('invalid_token', `The token is not valid: ${cause}.`);

function remoteKeys({ env }: Config): JWTVerifyGetKey | undefined {
  if (!env.FILEWARD_JWKS_URL) return undefined;
  const url = URL.parse(env.FILEWARD_JWKS_URL);
  if (!url) throw new StartupError('FILEWARD_JWKS_URL must be a URL, or be unset.');
  const keys = createRemoteJWKSet(url, { cacheMaxAge: KEY_FRESHNESS_MS, cooldownDuration: 1000 });
  return (header, token) =>
    keys(header, token).catch((error) => {
      const isTokensFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys ||
        error instanceof errors.JOSENotSupported;
      if (isTokensFault) throw error;
      throw new ApiError(503, 'keys_unavailable', 'The signing keys could not be fetched.');
    });
}

/** Verifies what hosts sign, and signs for the console and the command line. */
export class Tokens {
  readonly sealer: Sealer;
  readonly #secrets: [string, ...string[]];
  readonly #remoteKeys?: JWTVerifyGetKey;
  readonly #verified = new LRUCache<string, Claims>({
    maxSize: 8_000_000,
    sizeCalculation: (_, token) => token.length,
    ttl: KEY_FRESHNESS_MS,
  });

  constructor(config: Config) {
    this.#secrets = readSecrets(config);
    this.#remoteKeys = remoteKeys(config);
    this.sealer = new Sealer(this.#secrets);
  }

  sign(claims: TokenClaims, expiresInSeconds: number): Promise<string> {
    return signToken(claims, { secret: this.#secrets[0], expiresInSeconds });
  }

  async verify(token: string): Promise<Claims> {
    let claims = this.#verified.get(token);
    if (!claims) this.#verified.set(token, (claims = await this.#readClaims(token)));
    if (claims.exp * 1000 <= Date.now()) throw expired();
    return claims;
  }

  async #readClaims(token: string): Promise<Claims> {
    const payload = await this.#checkSignature(token).catch((error: Error) => {
      if (error instanceof ApiError) throw error;
      throw error instanceof errors.JWTExpired ? expired() : invalid(error.message);
    });
    const claims = Claims.safeParse(payload);
    if (!claims.success) throw invalid(describeIssues(claims.error).slice(0, 5).join('; '));
    if (holdsUnstorableText(claims.data)) throw invalid('a claim holds a NUL or broken character');
    return claims.data;
  }

  async #checkSignature(token: string): Promise<JWTPayload> {
    if (this.#remoteKeys && decodeProtectedHeader(token).alg !== 'HS256') {
      return (await jwtVerify(token, this.#remoteKeys, REQUIRED)).payload;
    }
    for (const secret of this.#secrets) {
      try {
        const options = { ...REQUIRED, algorithms: ['HS256'] };
        return (await jwtVerify(token, Buffer.from(secret), options)).payload;
      } catch (error) {
        if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw error;
      }
    }
    throw invalid('its signature does not match');
  }
}

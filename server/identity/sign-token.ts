import { SignJWT } from 'jose';
import type { Claims } from './schemas.js';

export const AUDIENCE = 'fileward';
export const MIN_SECRET_BYTES = 32;

export type TokenClaims = Omit<Claims, 'exp'>;

export interface SignOptions {
  /** The server's `FILEWARD_TOKEN_SECRET`. */
  secret: string;
  /** Claims last until the token expires, so keep this short. Five minutes by default. */
  expiresInSeconds?: number;
}

/** Signs a token for one user. It belongs in a back end: the secret must never reach a browser. */
export async function signToken(
  claims: TokenClaims,
  { secret, expiresInSeconds = 300 }: SignOptions,
): Promise<string> {
  const key = new TextEncoder().encode(secret);
  if (key.length < MIN_SECRET_BYTES) {
    throw new Error(`The secret must have at least ${MIN_SECRET_BYTES} bytes.`);
  }
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setAudience(AUDIENCE)
    .setExpirationTime(Math.floor(Date.now() / 1000) + expiresInSeconds)
    .sign(key);
}

import { EncryptJWT, jwtDecrypt } from 'jose';
import { hkdfSync } from 'node:crypto';

function keyFor(secret: string, purpose: string): Uint8Array {
  return new Uint8Array(hkdfSync('sha256', secret, '', `fileward ${purpose}`, 32));
}

/**
 * Hands a value to a browser so that any node can take it back, and nobody can read or alter it.
 * Each purpose has its own key, so a sealed value is never a token, nor good for another purpose.
 */
export class Sealer {
  constructor(private readonly secrets: readonly [string, ...string[]]) {}

  seal(purpose: string, value: unknown, expiresInSeconds: number): Promise<string> {
    return new EncryptJWT({ value })
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
      .setExpirationTime(Math.floor(Date.now() / 1000) + expiresInSeconds)
      .encrypt(keyFor(this.secrets[0], purpose));
  }

  /** Undefined if the text is expired, altered, or sealed for another purpose. */
  async unseal<Value>(purpose: string, text: string): Promise<Value | undefined> {
    for (const secret of this.secrets) {
      const opened = await jwtDecrypt<{ value: Value }>(text, keyFor(secret, purpose), {
        keyManagementAlgorithms: ['dir'],
      }).catch(() => undefined);
      if (opened) return opened.payload.value;
    }
    return undefined;
  }
}

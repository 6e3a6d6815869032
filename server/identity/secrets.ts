import { randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listSetting, type Config } from '../platform/config.js';
import { errorCode, StartupError } from '../platform/errors.js';
import { MIN_SECRET_BYTES } from './sign-token.js';

export function secretPath(dataDir: string): string {
  return join(dataDir, 'token-secret');
}

function generateSecret(path: string): void {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${randomBytes(32).toString('base64url')}\n`, { mode: 0o600, flush: true });
  try {
    // A link appears whole or not at all, and the first of two starting nodes wins.
    linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

function storedSecret(dataDir: string): string {
  const path = secretPath(dataDir);
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  if (!existsSync(path)) generateSecret(path);
  return readFileSync(path, 'utf8').trim();
}

/** The secret that signs, then those that are still accepted while hosts move to it. */
export function readSecrets({ env, dataDir }: Config): [string, ...string[]] {
  const current = env.FILEWARD_TOKEN_SECRET || storedSecret(dataDir);
  const previous = listSetting(env.FILEWARD_PREVIOUS_TOKEN_SECRETS);
  if ([current, ...previous].some((secret) => Buffer.byteLength(secret) < MIN_SECRET_BYTES)) {
    throw new StartupError(
      `FILEWARD_TOKEN_SECRET, and each previous secret, must have at least ${MIN_SECRET_BYTES} bytes.`,
    );
  }
  return [current, ...previous];
}

import { resolve } from 'node:path';
import { StartupError } from './errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Config {
  dataDir: string;
  demo: boolean;
  allowedOrigins: string[];
  /** Where browsers reach the server, with its sub-path and no final slash. */
  publicUrl?: string;
  /** The `FILEWARD_*` settings; each is read by the part that it configures. */
  env: Environment;
}

export interface ConfigOptions {
  dataDir: string;
  demo?: boolean;
  env?: Environment;
}

export function listSetting(value: string | undefined): string[] {
  return (value ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseOrigin(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && !url.host.includes('*')) return url.origin;
  throw new StartupError(
    `FILEWARD_ALLOWED_ORIGINS holds "${text}". List exact origins, such as https://crm.example.com.`,
  );
}

function parsePublicUrl(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/+$/, '');
  throw new StartupError(
    `FILEWARD_PUBLIC_URL is "${text}". Give a URL, such as https://example.com/files.`,
  );
}

export function readConfig({ dataDir, demo = false, env = process.env }: ConfigOptions): Config {
  return {
    dataDir: resolve(dataDir),
    demo,
    allowedOrigins: listSetting(env.FILEWARD_ALLOWED_ORIGINS).map(parseOrigin),
    publicUrl: env.FILEWARD_PUBLIC_URL ? parsePublicUrl(env.FILEWARD_PUBLIC_URL) : undefined,
    env,
  };
}

import { resolve } from 'node:path';
import { StartupError } from './errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Config {
  dataDir: string;
  demo: boolean;
  allowedOrigins: string[];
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

export function readConfig({ dataDir, demo = false, env = process.env }: ConfigOptions): Config {
  return {
    dataDir: resolve(dataDir),
    demo,
    allowedOrigins: listSetting(env.FILEWARD_ALLOWED_ORIGINS).map(parseOrigin),
    env,
  };
}

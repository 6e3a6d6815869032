import axe from 'axe-core';
import { SignJWT } from 'jose';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { ApiClient } from '../../components/client/client.js';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { assertNoViolations } from './axe-report.js';
import { spawnServer } from './process.js';

const TOKEN_SECRET = 'a secret for end-to-end tests only';

export async function launchBrowser(): Promise<Browser> {
  const { executablePath, args } = await findBrowser();
  return chromium.launch({ executablePath, args });
}

/** A page in a context of its own. `problems` collects uncaught errors and CSP violations. */
export async function openPage(browser: Browser, { width = 1280, height = 800 } = {}) {
  const page = await browser.newPage({ viewport: { width, height }, locale: 'en-US' });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) problems.push(message.text());
  });
  return { page, problems };
}

/** Fails on any axe violation on the page. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const run = 'axe.run({ resultTypes: ["violations"] }).then((result) => result.violations)';
  assertNoViolations(await page.evaluate(run));
}

export function signToken(claims: { sub: string } & Record<string, unknown>): Promise<string> {
  return new SignJWT(claims)
    .setProtectedHeader({ alg: 'HS256' })
    .setAudience('fileward')
    .setExpirationTime('1h')
    .sign(new TextEncoder().encode(TOKEN_SECRET));
}

interface ServeOptions {
  demo?: boolean;
  env?: Record<string, string>;
}

function serve(data: string, port: string, { demo = true, env }: ServeOptions) {
  const flags = ['--port', port, ...(demo ? ['--demo'] : [])];
  return spawnServer(data, { FILEWARD_TOKEN_SECRET: TOKEN_SECRET, ...env }, flags).listening();
}

/** Runs the built `fileward serve` on a free port, with a data folder of its own. */
export async function startServer(options: ServeOptions = {}) {
  const data = await mkdtemp(join(tmpdir(), 'fileward-e2e-'));
  let running = await serve(data, '0', options);
  const { url } = running;
  return {
    url,
    data,
    output: () => running.output(),
    clientFor: (claims: Parameters<typeof signToken>[0]) =>
      new ApiClient({ server: url, getToken: () => signToken(claims) }),
    /** Resolves once the server has exited. */
    signal: (signal: NodeJS.Signals) => running.stop(signal),
    /** Stops the server and starts it again, on the same port and data. */
    async restart(signal: NodeJS.Signals = 'SIGTERM') {
      await running.stop(signal);
      running = await serve(data, new URL(url).port, options);
    },
    async stop() {
      await running.stop('SIGKILL');
      await rm(data, { recursive: true, force: true });
    },
  };
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>;

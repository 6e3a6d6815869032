import { Command, Option } from 'commander';
import { packageVersion } from '../platform/package.js';
import { DATA_DIR, dataOption, DEMO_DATA_DIR, wholeNumber } from './options.js';

interface ServeOptions {
  data?: string;
  port: number;
  host: string;
  demo?: boolean;
}

async function serve({ data, port, host, demo }: ServeOptions): Promise<void> {
  // Loaded here, so that the other commands start quickly.
  const { createFileward } = await import('../fileward.js');
  const { listen } = await import('../http/listen.js');
  const { issueSetupCode } = await import('../identity/sign-in-codes.js');

  const fileward = await createFileward({
    dataDir: data ?? (demo ? DEMO_DATA_DIR : DATA_DIR),
    demo,
  });
  const setupCode = await issueSetupCode(fileward.services);
  const listener = await listen(fileward.app, { host, port }).catch(async (error) => {
    await fileward.close();
    throw error;
  });

  const { log, config } = fileward.services;
  log.info({ url: listener.url, version: packageVersion }, 'started');
  async function shutDown(signal: string): Promise<void> {
    log.info({ signal }, 'stopping');
    await Promise.all([fileward.stop(), listener.close()]);
    await fileward.close();
  }
  process.once('SIGINT', shutDown).once('SIGTERM', shutDown);

  const url = config.publicUrl ?? listener.url;
  const lines = [`Fileward is running at ${listener.url}/`];
  if (demo) lines.push('This is the demo: anyone who can reach it can sign in as any demo user.');
  if (setupCode) {
    lines.push(`Open this link to become its first administrator. It works once:`);
    lines.push(`${url}/#/setup?code=${setupCode}`);
  }
  console.log(lines.join('\n'));
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('Serve the API, the console and the element bundles')
    .addOption(dataOption())
    .addOption(
      new Option('--port <number>', 'the port; 0 takes any that is free')
        .env('PORT')
        .argParser(wholeNumber(0, 65535))
        .default(4600),
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--demo', `add sample data and a user switcher (default folder: ${DEMO_DATA_DIR})`)
    .action(serve);
}

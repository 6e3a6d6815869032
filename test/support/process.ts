import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

/** The system suite sets this, to run the same tests on an installed package. */
export const BUILT_CLI = process.env.FILEWARD_TEST_CLI ?? resolve('dist/server/cli/main.js');

/** Runs the built `fileward serve` as a process of its own. */
export function spawnServer(dataDir: string, env: object, flags = ['--port', '0']) {
  const child = spawn(process.execPath, [BUILT_CLI, 'serve', '--data', dataDir, ...flags], {
    cwd: dataDir,
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'close');
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (printed += chunk));

  const server = {
    pid: child.pid,
    output: () => printed,
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      await exited;
    },
    async listening() {
      for (;;) {
        const url = /running at (http:\S+)\/\n/.exec(printed)?.[1];
        if (url) return { ...server, url };
        const ended = await Promise.race([once(child.stdout, 'data').then(() => false), exited]);
        if (ended) throw new Error(`The server exited:\n${printed}`);
      }
    },
  };
  return server;
}

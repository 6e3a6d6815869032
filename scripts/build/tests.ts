import { build } from 'esbuild';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';

const FOLDERS = [
  'scripts',
  'test/e2e',
  'test/faults',
  'test/server',
  'test/support',
  'test/system',
];

/**
 * Compiles the Node tests beside the server, so that they test what is shipped. It also saves each
 * test file the two seconds that loading TypeScript on the fly would cost it.
 */
export async function buildTests(outdir: string): Promise<void> {
  const listings = FOLDERS.map(async (folder) =>
    (await readdir(folder, { recursive: true })).map((name) => join(folder, name)),
  );
  const files = (await Promise.all(listings)).flat();
  const options = {
    outdir,
    outbase: '.',
    format: 'esm',
    target: 'es2023',
    sourcemap: true,
  } as const;
  await Promise.all([
    build({ ...options, entryPoints: files.filter((file) => /(?<!\.d)\.ts$/.test(file)) }),
    build({
      ...options,
      entryPoints: files.filter((file) => file.endsWith('.mjs')),
      outExtension: { '.js': '.mjs' },
    }),
  ]);
}

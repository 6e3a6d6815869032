import { build, type BuildOptions, type Plugin } from 'esbuild';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The public elements, each of which can also be loaded by itself from `/elements/<tag>.js`. */
export const ELEMENT_SOURCES = {
  'fileward-files': 'components/files/fileward-files.ts',
  'fileward-config-wizard': 'components/wizard/fileward-config-wizard.ts',
  'fileward-record-visibility': 'components/records/fileward-record-visibility.ts',
  'fileward-page': 'components/pages/fileward-page.ts',
};

const skipAbsentElements: Plugin = {
  name: 'skip-absent-elements',
  setup(builder) {
    builder.onResolve({ filter: /^\.+\/\w+\/fileward-[\w-]+\.js$/ }, ({ path, resolveDir }) =>
      existsSync(join(resolveDir, path.replace(/js$/, 'ts')))
        ? undefined
        : { path, namespace: 'absent' },
    );
    builder.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: 'export {}' }));
  },
};

export const browserBundle = {
  bundle: true,
  minify: true,
  target: 'es2022',
  loader: { '.svg': 'text' },
  plugins: [skipAbsentElements],
} satisfies BuildOptions;

function present(entries: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));
}

/** Bundles what the server serves under `/elements/`. */
export async function buildBundles(outdir: string): Promise<void> {
  const options: BuildOptions = { ...browserBundle, outdir };
  const split: BuildOptions = { ...options, format: 'esm', splitting: true };
  await Promise.all([
    build({
      ...split,
      entryPoints: present({ fileward: 'components/fileward.ts', ...ELEMENT_SOURCES }),
      chunkNames: 'chunk-[hash]',
    }),
    // Apart from the elements, or its entry would cut their first paint into more requests.
    build({
      ...split,
      entryPoints: present({ console: 'components/console/main.ts' }),
      chunkNames: 'console-[hash]',
    }),
    build({ ...options, format: 'iife', entryPoints: { 'fileward.iife': 'components/index.ts' } }),
  ]);
}

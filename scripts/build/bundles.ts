import { build, type BuildOptions } from 'esbuild';

/** The public elements, each of which can also be loaded by itself from `/elements/<tag>.js`. */
export const ELEMENT_SOURCES = {
  'fileward-files': 'components/files/fileward-files.ts',
  'fileward-config-wizard': 'components/wizard/fileward-config-wizard.ts',
  'fileward-record-visibility': 'components/records/fileward-record-visibility.ts',
  'fileward-page': 'components/pages/fileward-page.ts',
};

export const browserBundle = {
  bundle: true,
  minify: true,
  target: 'es2022',
  loader: { '.svg': 'text' },
} satisfies BuildOptions;

/** Bundles what the server serves under `/elements/`. */
export async function buildBundles(outdir: string): Promise<void> {
  const options: BuildOptions = { ...browserBundle, outdir };
  const split: BuildOptions = { ...options, format: 'esm', splitting: true };
  await Promise.all([
    build({
      ...split,
      entryPoints: { fileward: 'components/fileward.ts', ...ELEMENT_SOURCES },
      chunkNames: 'chunk-[hash]',
    }),
    // Apart from the elements, or its entry would cut their first paint into more requests.
    build({
      ...split,
      entryPoints: { console: 'components/console/main.ts' },
      chunkNames: 'console-[hash]',
    }),
    build({ ...options, format: 'iife', entryPoints: { 'fileward.iife': 'components/index.ts' } }),
  ]);
}

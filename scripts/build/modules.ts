import { build, type Plugin } from 'esbuild';
import { chmod, cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';

const SOURCE_FOLDERS = ['server', 'components'];

/** Leaves every import as it is, except icons: the design system is not installed with Fileward. */
const inlineOnlyIcons: Plugin = {
  name: 'inline-only-icons',
  setup(builder) {
    builder.onResolve({ filter: /^[^#]/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { external: true },
    );
  },
};

async function sourceFiles(): Promise<string[]> {
  const folders = SOURCE_FOLDERS.map((folder) =>
    readdir(folder, { recursive: true, withFileTypes: true }),
  );
  return (await Promise.all(folders))
    .flat()
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.d.ts'))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => !file.startsWith(join('components', 'sfdx')));
}

/** Compiles the source file for file, and copies whatever is not TypeScript beside it. */
export async function buildModules(outdir: string): Promise<void> {
  const files = await sourceFiles();
  const modulesIn = (folder: string): string[] =>
    files.filter((file) => file.startsWith(folder) && file.endsWith('.ts'));
  const options = { outdir, outbase: '.', format: 'esm', target: 'es2023' } as const;
  await Promise.all([
    build({ ...options, entryPoints: modulesIn('server') }),
    build({
      ...options,
      entryPoints: modulesIn('components'),
      bundle: true,
      loader: { '.svg': 'text' },
      plugins: [inlineOnlyIcons],
    }),
    ...files.filter((file) => !file.endsWith('.ts')).map((file) => cp(file, join(outdir, file))),
  ]);
  await chmod(join(outdir, 'server/cli/main.js'), 0o755);
}

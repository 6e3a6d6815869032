import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/**
 * A Web Dev Server plugin that answers a request for a `.ts` file with its bundle, so that
 * icons and CommonJS packages resolve just as they do in the build.
 */
export function bundleOnRequest() {
  let server;
  return {
    name: 'bundle-on-request',
    serverStart(started) {
      server = started;
    },
    async serve({ path }) {
      const file = join(server.config.rootDir, path);
      if (!path.endsWith('.ts') || path.includes('..') || !existsSync(file)) return undefined;
      const { outputFiles, metafile } = await build({
        entryPoints: [file],
        outfile: `${file}.js`,
        bundle: true,
        write: false,
        metafile: true,
        format: 'esm',
        target: 'es2022',
        sourcemap: 'inline',
        sourcesContent: false,
        loader: { '.svg': 'text' },
        external: ['/__web-dev-server__*'],
      });
      const sources = Object.keys(metafile.inputs).filter((name) => !name.includes('node_modules'));
      server.fileWatcher.add(sources.map((name) => resolve(name)));
      return { body: outputFiles[0].text, type: 'js' };
    },
  };
}

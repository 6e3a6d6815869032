import lwc from '@lwc/rollup-plugin';
import { build } from 'esbuild';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { rollup } from 'rollup';

const HOSTS = resolve('test/fixtures/hosts');
const SFDX = resolve('dist/sfdx/force-app/main/default');

/** What a Salesforce org would supply to the shipped wrappers. */
const PLATFORM_MODULES = {
  '@salesforce/i18n/lang': `export default 'en-US'`,
  '@salesforce/resourceUrl/fileward': `export default '/static-resource.js'`,
  '@salesforce/apex/FilewardToken.getServerUrl': `export default async () => document.body.dataset.server`,
  '@salesforce/apex/FilewardToken.getToken': `export default async () => (await fetch('/token')).text()`,
  'lightning/platformResourceLoader': `export const loadScript = (_, src) => new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })))`,
};

const platform = {
  name: 'platform',
  resolveId: (id) => (id in PLATFORM_MODULES ? `\0${id}` : null),
  load: (id) => PLATFORM_MODULES[id.slice(1)],
};

async function bundle(options) {
  const { outputFiles } = await build({
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    ...options,
  });
  return outputFiles[0].text;
}

async function compileLwc(entry, shadow) {
  const modules = ['filewardFiles', 'filewardConnection'].map((name) => ({
    name: `c/${name}`,
    path: `${SFDX}/lwc/${name}/${name}.js`,
  }));
  const compiled = await rollup({
    input: `${HOSTS}/lwc/${entry}`,
    external: ['lwc'],
    plugins: [platform, lwc({ rootDir: `${HOSTS}/lwc`, modules: [{ dir: '.' }, ...modules] })],
  });
  const [{ code }] = (await compiled.generate({ format: 'esm' })).output;
  const contents = shadow === 'synthetic' ? `import '@lwc/synthetic-shadow';\n${code}` : code;
  return bundle({ stdin: { contents, resolveDir: HOSTS }, alias: { lwc: '@lwc/engine-dom' } });
}

/** Each shows the same two lists, and writes the events it hears into an `<output>`. */
export const HOST_SCRIPTS = {
  'plain HTML': () => readFile(`${HOSTS}/plain.js`, 'utf8'),
  React: () => bundle({ entryPoints: [`${HOSTS}/react.jsx`] }),
  'LWC in native shadow': () => compileLwc('component.js', 'native'),
  'LWC in synthetic shadow': () => compileLwc('component.js', 'synthetic'),
  'the shipped LWC wrapper': () => compileLwc('wrappers.js', 'synthetic'),
};

/** The policy that docs/embedding.md asks of a host, and not a source more. */
const policyFor = (server) =>
  `default-src 'none'; script-src 'self' ${server}; connect-src 'self' ${server}; ` +
  `img-src blob: ${server}; media-src ${server}; frame-src ${server}`;

/** A host application on an origin of its own. `/NAME` is a record page built with that host. */
export async function startHost(settings: () => { server: string; token: string }) {
  const listener = createServer(async ({ url }, response) => {
    const { server, token } = settings();
    const [, name, script] = decodeURIComponent(url).split('/');
    const send = (type, body) =>
      response
        .writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policyFor(server) })
        .end(body);
    if (name === 'token') return send('text/plain', token);
    if (name === 'static-resource.js')
      return send('text/javascript', await readFile(`${SFDX}/staticresources/fileward.js`));
    if (script) return send('text/javascript', await HOST_SCRIPTS[name]());
    send(
      'text/html',
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>
      <body data-server="${server}" data-record-id="${name}"><main></main>
      <script type="module" src="${url}/script.js"></script>`,
    );
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://localhost:${listener.address().port}`, stop: () => listener.close() };
}

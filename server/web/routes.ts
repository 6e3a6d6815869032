import { Hono } from 'hono';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { notFound } from '../platform/errors.js';
import { packagePath } from '../platform/package.js';
import { CONSOLE_PAGE, CONSOLE_POLICY } from './console-page.js';

interface Bundle {
  plain: Buffer<ArrayBuffer>;
  gzipped: Buffer<ArrayBuffer>;
  etag: string;
}

/** The build names a chunk after its content, so it never changes. */
const HASHED_NAME = /-[A-Z0-9]{8}\.js$/;

async function loadBundle(name: string): Promise<Bundle> {
  const plain = await readFile(packagePath('dist', 'elements', name)).catch(() => {
    throw notFound('bundle');
  });
  const etag = `W/"${createHash('sha256').update(plain).digest('base64url')}"`;
  return { plain, gzipped: await promisify(gzip)(plain), etag };
}

/** The console's page and the element bundles, which hold no data and so need no token. */
export function webRoutes(): Hono {
  const bundles = new Map<string, Bundle>();
  const web = new Hono();

  web.get('/', (context) =>
    context.html(CONSOLE_PAGE, 200, { 'Content-Security-Policy': CONSOLE_POLICY }),
  );

  web.get('/elements/:name{[\\w-][\\w.-]*\\.js}', async ({ req }) => {
    const name = req.param('name');
    const bundle = bundles.get(name) ?? (await loadBundle(name));
    bundles.set(name, bundle);
    const headers = new Headers({
      'Access-Control-Allow-Origin': '*',
      'Cache-Control': HASHED_NAME.test(name) ? 'public, max-age=31536000, immutable' : 'no-cache',
      'Content-Type': 'text/javascript; charset=utf-8',
      ETag: bundle.etag,
      Vary: 'Accept-Encoding',
    });
    if (req.header('If-None-Match') === bundle.etag)
      return new Response(null, { status: 304, headers });
    const acceptsGzip = /\bgzip\b/.test(req.header('Accept-Encoding') ?? '');
    if (acceptsGzip) headers.set('Content-Encoding', 'gzip');
    return new Response(acceptsGzip ? bundle.gzipped : bundle.plain, { headers });
  });

  return web;
}

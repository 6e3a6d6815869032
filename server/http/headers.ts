import type { MiddlewareHandler } from 'hono';
import type { Config } from '../platform/config.js';

/** For any answer that does not set its own: nothing in it may run, be framed or be kept. */
const SAFE_DEFAULTS = Object.entries({
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
});

const EXPOSED_HEADERS = [
  ...['Accept-Ranges', 'Content-Disposition', 'Content-Range', 'ETag', 'Location', 'Retry-After'],
  ...['Tus-Resumable', 'Tus-Version', 'Tus-Extension', 'Tus-Max-Size', 'Fileward-File-Id'],
  ...['Upload-Offset', 'Upload-Length', 'Upload-Metadata', 'Upload-Expires'],
].join(', ');

function preflight(requestedHeaders = ''): Response {
  const headers = {
    'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
    'Access-Control-Allow-Headers': requestedHeaders,
    'Access-Control-Max-Age': '7200',
  };
  return new Response(null, { status: 204, headers });
}

/** Security headers on everything, and CORS for the allowed origins alone. */
export function responseHeaders({ allowedOrigins }: Config): MiddlewareHandler {
  return async (context, next) => {
    const { req } = context;
    const origin = allowedOrigins.find((allowed) => allowed === req.header('Origin'));
    if (req.method === 'OPTIONS' && req.header('Access-Control-Request-Method')) {
      const requested = req.header('Access-Control-Request-Headers');
      context.res = origin ? preflight(requested) : new Response(null, { status: 204 });
    } else {
      await next();
    }
    const { headers } = context.res;
    for (const [name, value] of SAFE_DEFAULTS) if (!headers.has(name)) headers.set(name, value);
    if (allowedOrigins.length > 0) headers.append('Vary', 'Origin');
    if (origin) {
      headers.set('Access-Control-Allow-Origin', origin);
      headers.set('Access-Control-Expose-Headers', EXPOSED_HEADERS);
    }
  };
}

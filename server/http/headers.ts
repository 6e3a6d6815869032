import type { Context, MiddlewareHandler } from 'hono';
import type { Config } from '../platform/config.js';

type PlainHeaders = Readonly<Record<string, string>>;

declare module 'hono' {
  interface ContextVariableMap {
    /** Every header of a JSON answer to this request. */
    jsonHeaders: PlainHeaders;
  }
}

/** For any answer that does not set its own: nothing in it may run, be framed or be kept. */
const SAFE_DEFAULTS: PlainHeaders = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

const EXPOSED_HEADERS = [
  ...['Accept-Ranges', 'Content-Disposition', 'Content-Range', 'ETag', 'Location', 'Retry-After'],
  ...['Tus-Resumable', 'Tus-Version', 'Tus-Extension', 'Tus-Max-Size', 'Fileward-File-Id'],
  ...['Upload-Offset', 'Upload-Length', 'Upload-Metadata', 'Upload-Expires'],
].join(', ');

const complete = new WeakSet<Response>();

/** Made with all of its headers, since adding them afterwards takes as long as a whole answer. */
export function jsonResponse(
  context: Context,
  json: string | Buffer<ArrayBuffer>,
  status = 200,
): Response {
  const response = new Response(json, { status, headers: context.get('jsonHeaders') });
  complete.add(response);
  return response;
}

function preflight(requestedHeaders = ''): Response {
  const headers = {
    'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, PATCH, DELETE',
    'Access-Control-Allow-Headers': requestedHeaders,
    'Access-Control-Max-Age': '7200',
  };
  return new Response(null, { status: 204, headers });
}

function corsHeaders(origin?: string): PlainHeaders {
  if (!origin) return {};
  return {
    'Access-Control-Allow-Origin': origin,
    'Access-Control-Expose-Headers': EXPOSED_HEADERS,
  };
}

/** Security headers on everything, and CORS for the allowed origins alone. */
export function responseHeaders({ allowedOrigins }: Config): MiddlewareHandler {
  const varies = allowedOrigins.length > 0;
  const jsonHeadersFor = (origin?: string): PlainHeaders => ({
    'Content-Type': 'application/json',
    ...SAFE_DEFAULTS,
    ...(varies && { Vary: 'Origin' }),
    ...corsHeaders(origin),
  });
  const forOthers = jsonHeadersFor();
  return async (context, next) => {
    const { req } = context;
    const origin = allowedOrigins.find((allowed) => allowed === req.header('Origin'));
    context.set('jsonHeaders', origin ? jsonHeadersFor(origin) : forOthers);
    if (req.method === 'OPTIONS' && req.header('Access-Control-Request-Method')) {
      const requested = req.header('Access-Control-Request-Headers');
      context.res = origin ? preflight(requested) : new Response(null, { status: 204 });
    } else {
      await next();
    }
    if (complete.has(context.res)) return;
    const { headers } = context.res;
    for (const [name, value] of Object.entries(SAFE_DEFAULTS)) {
      if (!headers.has(name)) headers.set(name, value);
    }
    if (varies) headers.append('Vary', 'Origin');
    for (const [name, value] of Object.entries(corsHeaders(origin))) headers.set(name, value);
  };
}

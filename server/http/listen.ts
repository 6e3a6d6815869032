import { getRequestListener, type HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Hono } from 'hono';
import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { finished, pipeline, Writable, type Readable } from 'node:stream';
import { returnChunk } from '../platform/blobs/chunk-pool.js';
import { errorCode, StartupError } from '../platform/errors.js';
import type { DirectBindings } from './bindings.js';

/** Room for a token that grants about a thousand records by id. */
const MAX_HEADER_BYTES = 64 * 1024;
const STALLED_CLIENT_MS = 120_000;
const SHUTDOWN_GRACE_MS = 10_000;

export interface ListenOptions {
  host: string;
  port: number;
  stalledClientMs?: number;
}

export interface Listener {
  url: string;
  /** Takes no new requests, and gives those under way some time to finish. */
  close(graceMs?: number): Promise<void>;
}

/** A failure on either side destroys the other, so a cut-off download never looks complete. */
function sendBody(body: Readable, outgoing: ServerResponse): void {
  const client = new Writable({
    write(chunk: Buffer, _, next) {
      if (outgoing.write(chunk, () => returnChunk(chunk))) next();
      else outgoing.once('drain', next);
    },
  });
  finished(outgoing, () => client.destroy());
  pipeline(body, client, (error) => (error ? outgoing.destroy(error) : outgoing.end()));
}

function requestListener(app: Hono): RequestListener {
  return getRequestListener(async (request, bindings) => {
    const { incoming, outgoing } = bindings as HttpBindings;
    let body: Readable | undefined;
    const direct: DirectBindings = { incoming, pipeBody: (stream) => (body = stream) };
    const response = await app.fetch(request, direct);
    if (!body) return response;
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    sendBody(body, outgoing);
    return RESPONSE_ALREADY_SENT;
  });
}

export async function listen(app: Hono, options: ListenOptions): Promise<Listener> {
  const { host, port, stalledClientMs = STALLED_CLIENT_MS } = options;
  // An upload may take hours, so only silence ends a request.
  const server = createServer(
    { maxHeaderSize: MAX_HEADER_BYTES, requestTimeout: 0, headersTimeout: 60_000 },
    requestListener(app),
  );
  server.setTimeout(stalledClientMs);
  // Longer than a proxy keeps its idle connections, so that it is the one to close them.
  server.keepAliveTimeout = 75_000;
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    const inUse = errorCode(error) === 'EADDRINUSE';
    const cause = inUse ? 'the port is in use. Choose another with --port' : error.message;
    throw new StartupError(`Cannot listen on ${host}:${port}: ${cause}.`);
  });

  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close(graceMs = SHUTDOWN_GRACE_MS) {
      const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
      const closeAll = setTimeout(() => server.closeAllConnections(), graceMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(closeIdle);
      clearTimeout(closeAll);
    },
  };
}

import type { Context } from 'hono';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';

/** What Fileward's own listener lends a request, so that bytes can bypass web streams. */
export interface DirectBindings {
  incoming: IncomingMessage;
  /** Makes the stream the body of whatever response the app returns. */
  pipeBody(stream: Readable): void;
}

/** Undefined where the app is mounted in a host's server, or called without a socket. */
export function directBindings(context: Context): DirectBindings | undefined {
  return context.env?.pipeBody ? context.env : undefined;
}

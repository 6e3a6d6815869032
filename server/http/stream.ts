import { create as contentDisposition } from 'content-disposition';
import type { Context } from 'hono';
import { Readable } from 'node:stream';
import { directBindings } from './bindings.js';

/** Answers with a stream, which is not opened for a HEAD request. */
export async function sendStream(
  context: Context,
  open: () => Readable | Promise<Readable>,
  init: ResponseInit,
): Promise<Response> {
  if (context.req.method === 'HEAD') return new Response(null, init);
  const stream = await open();
  const direct = directBindings(context);
  if (!direct) return new Response(Readable.toWeb(stream) as ReadableStream, init);
  direct.pipeBody(stream);
  return new Response(null, init);
}

/** A Content-Disposition that saves under this very name, whatever characters it has. */
export function disposition(name: string, type: 'attachment' | 'inline' = 'attachment'): string {
  // Browsers disagree about non-ASCII bytes, quotes and % in the plain parameter.
  return contentDisposition(name, { type, fallback: name.replace(/[^ -~]|["%\\]/g, '_') });
}

import type { Context } from 'hono';
import type { Config } from '../platform/config.js';

/** The server's address for a link that leaves the API, with no final slash. */
export function publicUrl({ req }: Context, config: Config): string {
  // What precedes the API's prefix is the path on which a host has mounted the app.
  return config.publicUrl ?? req.url.slice(0, req.url.indexOf('/api/v1/'));
}

import { Hono, type MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import { timingSafeEqual } from 'hono/utils/buffer';
import { MissingBlobError } from '../platform/blobs/store.js';
import { ApiError, notFound, unauthenticated } from '../platform/errors.js';
import type { Services } from '../services.js';
import type { Metrics } from './metrics.js';

const unready = (cause: string): ApiError =>
  new ApiError(503, 'unavailable', `Not ready: ${cause}.`);

async function checkReadiness({ db, blobs, stopping }: Services): Promise<void> {
  if (stopping.aborted) throw unready('the server is stopping');
  await db
    .selectFrom('metadata_versions')
    .selectAll()
    .execute()
    .catch(() => {
      throw unready('the database does not answer');
    });
  await blobs.read('readiness/absent').catch((error) => {
    if (!(error instanceof MissingBlobError)) throw unready('the blob store does not answer');
  });
}

/** Records the route's pattern and never its URL, which may hold a file name or a ticket. */
export function observeRequests({ log }: Services, metrics?: Metrics): MiddlewareHandler {
  return async (context, next) => {
    const started = performance.now();
    await next();
    const { status } = context.res;
    const level = status >= 500 ? 'warn' : 'debug';
    if (!metrics && !log.isLevelEnabled(level)) return;
    const ms = performance.now() - started;
    const request = { method: context.req.method, route: routePath(context), status };
    metrics?.requests.observe(request, ms / 1000);
    log[level]({ ...request, ms: Math.round(ms) }, 'request');
  };
}

/** What a load balancer and a monitoring system ask. */
export function operationsRoutes(services: Services, metrics?: Metrics): Hono {
  const app = new Hono();
  app.get('/healthz', (context) => context.json({ status: 'ok' }));
  app.get('/readyz', async (context) => {
    await checkReadiness(services);
    return context.json({ status: 'ready' });
  });
  app.get('/metrics', async (context) => {
    if (!metrics) throw notFound('route');
    const expected = `Bearer ${services.config.env.FILEWARD_METRICS_TOKEN}`;
    if (!(await timingSafeEqual(expected, context.req.header('Authorization') ?? ''))) {
      throw unauthenticated('invalid_token', 'Send FILEWARD_METRICS_TOKEN as the bearer token.');
    }
    const { registry } = metrics;
    return context.body(await registry.metrics(), 200, { 'Content-Type': registry.contentType });
  });
  return app;
}

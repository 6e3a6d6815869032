import { Hono } from 'hono';
import { ROUTES } from './features.js';
import { errorResponse } from './http/errors.js';
import { responseHeaders } from './http/headers.js';
import { observeRequests, operationsRoutes } from './operations/routes.js';
import { notFound } from './platform/errors.js';
import type { Services } from './services.js';
import { webRoutes } from './web/routes.js';

const API_PREFIX = '/api/v1';

let document: Promise<object> | undefined;

export async function createApp(services: Services): Promise<Hono> {
  const metrics = services.config.env.FILEWARD_METRICS_TOKEN
    ? (await import('./operations/metrics.js')).createMetrics(services)
    : undefined;
  const app = new Hono();
  app.use(observeRequests(services, metrics));
  app.use(responseHeaders(services.config));
  app.onError((error) => errorResponse(error, services.log));
  app.notFound(() => errorResponse(notFound('route'), services.log));

  for (const { method, path, answer } of ROUTES) {
    const pattern = API_PREFIX + path.replace(/\{(\w+)\}/g, ':$1');
    app.on(method, pattern, (context) => answer(context, services));
  }
  app.get(`${API_PREFIX}/openapi.json`, async (context) => {
    document ??= import('./http/openapi.js').then(({ openApiDocument }) => openApiDocument(ROUTES));
    return context.json(await document);
  });
  app.route('/', operationsRoutes(services, metrics));
  app.route('/', webRoutes());
  return app;
}

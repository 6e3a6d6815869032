import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { packageVersion } from '../platform/package.js';
import type { Route, RouteSpec } from './route.js';

const ErrorBody = z
  .object({ error: z.object({ code: z.string(), message: z.string() }) })
  .meta({ id: 'Error' });

type Content = NonNullable<NonNullable<RouteConfig['request']>['body']>['content'];

function contentOf(schema?: z.ZodType, mediaType?: string): Content | undefined {
  if (schema) return { 'application/json': { schema } };
  return mediaType ? { [mediaType]: { schema: { type: 'string', format: 'binary' } } } : undefined;
}

function responsesOf({ summary, response, produces, status }: RouteSpec): RouteConfig['responses'] {
  const content = contentOf(response, produces);
  return {
    [status ?? (content ? 200 : 204)]: { description: summary, content },
    default: { description: 'An error', content: contentOf(ErrorBody) },
  };
}

function operationOf({ method, path, isPublic, spec }: Route): RouteConfig {
  const content = contentOf(spec.body, spec.consumes);
  return {
    method: method.toLowerCase() as RouteConfig['method'],
    path,
    summary: spec.summary,
    tags: [path.split(/[/.]/)[1] ?? ''],
    security: isPublic ? [] : [{ token: [] }],
    request: { params: spec.params, query: spec.query, body: content && { content } },
    responses: responsesOf(spec),
  };
}

export function openApiDocument(routes: readonly Route[]): object {
  const app = new OpenAPIHono();
  app.openAPIRegistry.registerComponent('securitySchemes', 'token', {
    type: 'http',
    scheme: 'bearer',
    bearerFormat: 'JWT',
  });
  for (const route of routes) app.openAPIRegistry.registerPath(operationOf(route));
  return app.getOpenAPI31Document({
    openapi: '3.1.0',
    info: { title: 'Fileward', version: packageVersion },
    // Relative to the document, so that it holds on a sub-path.
    servers: [{ url: '.' }],
  });
}

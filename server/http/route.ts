import type { Context } from 'hono';
import type { z } from 'zod';
import type { Effect } from '../access/stages.js';
import { authenticate, credentialsOf } from '../identity/authenticate.js';
import type { Caller, Credentials } from '../identity/caller.js';
import { malformed } from '../platform/errors.js';
import { holdsUnstorableText } from '../platform/text.js';
import { parseRequestPart } from '../platform/validation.js';
import type { Services } from '../services.js';
import { readJson } from './body.js';
import { jsonResponse } from './headers.js';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS';

/** A method and a path below `/api/v1`, such as `GET /files/{id}`. GET also answers HEAD. */
export type Endpoint = `${Method} /${string}`;

/** The same schemas validate each request and make the OpenAPI document. */
export interface RouteSpec<Params = unknown, Query = unknown, Body = unknown, Result = unknown> {
  summary: string;
  params?: z.ZodObject & z.ZodType<Params>;
  query?: z.ZodObject & z.ZodType<Query>;
  /** A JSON body. */
  body?: z.ZodType<Body>;
  maxBodyBytes?: number;
  /** The media type of a raw body, which the handler streams through `requestBytes`. */
  consumes?: string;
  /** A JSON answer. Without this or `produces`, the answer is 204. */
  response?: z.ZodType<Result>;
  /** The media type of a `Response` that the handler makes itself. */
  produces?: string;
  status?: 200 | 201 | 202 | 204 | 302;
  /** By default GET reads, and anything else writes, which staging and view-as refuse. */
  effect?: Effect;
}

export interface RouteInput<Params, Query, Body> {
  params: Params;
  query: Query;
  body: Body;
  context: Context;
}

interface Handler<Input, Result> {
  handle(
    input: Input,
    services: Services,
  ): NoInfer<Result> | Response | Promise<NoInfer<Result> | Response>;
}

interface Recall {
  /** The JSON of an earlier answer that still holds. `Cache-Control: no-cache` skips this. */
  recall?(
    credentials: Credentials,
    url: string,
    services: Services,
  ): Promise<Buffer<ArrayBuffer> | undefined>;
}

export interface Route {
  method: Method;
  path: string;
  isPublic: boolean;
  spec: RouteSpec;
  answer(context: Context, services: Services): Promise<Response>;
}

async function readInput<Params, Query, Body>(
  context: Context,
  spec: RouteSpec<Params, Query, Body>,
): Promise<RouteInput<Params, Query, Body>> {
  const [params, query] = [context.req.param(), context.req.query()];
  if (holdsUnstorableText([params, query])) {
    throw malformed('invalid_request', 'The URL holds a NUL control character.');
  }
  const parse = <Output>(schema: z.ZodType<Output> | undefined, value: unknown, part: string) =>
    (schema && parseRequestPart(schema, value, part)) as Output;
  return {
    params: parse<Params>(spec.params, params, 'path'),
    query: parse<Query>(spec.query, query, 'query'),
    body: parse(spec.body, spec.body && (await readJson(context, spec.maxBodyBytes)), 'body'),
    context,
  };
}

function define(
  endpoint: Endpoint,
  spec: RouteSpec,
  isPublic: boolean,
  run: (context: Context, services: Services) => Promise<unknown>,
): Route {
  const [method, path] = endpoint.split(' ') as [Method, string];
  async function answer(context: Context, services: Services): Promise<Response> {
    const result = await run(context, services);
    if (result instanceof Response) return result;
    if (!spec.response) return new Response(null, { status: 204 });
    return jsonResponse(context, JSON.stringify(result), spec.status);
  }
  return { method, path, isPublic, spec, answer };
}

/** A route for signed-in users. Its handler never runs for anyone who fails gate 1. */
export function route<Params, Query, Body, Result = void>(
  endpoint: Endpoint,
  spec: RouteSpec<Params, Query, Body, Result> &
    Recall &
    Handler<RouteInput<Params, Query, Body> & { caller: Caller }, Result>,
): Route {
  const effect = spec.effect ?? (endpoint.startsWith('GET') ? 'read' : 'write');
  return define(endpoint, spec, false, async (context, services) => {
    const { req } = context;
    const credentials = await credentialsOf(services, req);
    if (spec.recall && req.header('Cache-Control') !== 'no-cache') {
      const json = await spec.recall(credentials, req.url, services);
      if (json) return jsonResponse(context, json);
    }
    const caller = await authenticate(services, credentials, effect);
    return spec.handle({ ...(await readInput(context, spec)), caller }, services);
  });
}

/** A route that takes no bearer token. The test that walks all routes must list it. */
export function publicRoute<Params, Query, Body, Result = void>(
  endpoint: Endpoint,
  spec: RouteSpec<Params, Query, Body, Result> & Handler<RouteInput<Params, Query, Body>, Result>,
): Route {
  return define(endpoint, spec, true, async (context, services) =>
    spec.handle(await readInput(context, spec), services),
  );
}

export interface FakeRequest {
  method: string;
  /** Below `/api/v1`. */
  path: string;
  params: Record<string, string>;
  query: Record<string, string>;
  headers: Headers;
  /** Parsed if it was JSON, and otherwise as it was sent. */
  body: unknown;
}

/** A `Response`, a value to send as JSON, or `undefined` for 204. */
type Answer = Response | object | undefined;
type Handler = Answer | ((request: FakeRequest) => Answer | Promise<Answer>);

const realFetch = window.fetch;
let servers = 0;

afterEach(() => {
  window.fetch = realFetch;
});

export function apiError(status: number, code: string, message = code): Response {
  return Response.json({ error: { code, message } }, { status });
}

/** An answer that never comes, for loading states. */
export const never = (): Promise<never> => new Promise(() => undefined);

function matchRoute(route: string, method: string, path: string) {
  const pattern = route.replaceAll('.', '\\.').replace(/:(\w+)/g, '(?<$1>[^/]+)');
  const match = new RegExp(`^${pattern}$`).exec(`${method} ${path}`);
  const params = Object.entries(match?.groups ?? {});
  return match && Object.fromEntries(params.map(([key, text]) => [key, decodeURIComponent(text)]));
}

export class FakeApi {
  /** Unique to this fake, so that labels cached for it do not reach another test. */
  readonly server = `${location.origin}/fake-${++servers}`;
  readonly requests: FakeRequest[] = [];
  private readonly routes: [string, Handler][] = [['GET /labels', { labels: {} }]];

  /** Answers a route such as `GET /files/:id`. The latest handler wins. */
  on(route: string, handler: Handler): this {
    this.routes.unshift([route, handler]);
    return this;
  }

  /** The requests made to a route so far. */
  calls(route: string): FakeRequest[] {
    return this.requests.filter(({ method, path }) => matchRoute(route, method, path));
  }

  async answer(url: URL, init: RequestInit): Promise<Response> {
    const headers = new Headers(init.headers);
    const isJson = headers.get('Content-Type') === 'application/json';
    const request: FakeRequest = {
      method: init.method ?? 'GET',
      path: url.pathname.replace(/^.*?\/api\/v1/, ''),
      params: {},
      query: Object.fromEntries(url.searchParams),
      headers,
      body: isJson && typeof init.body === 'string' ? JSON.parse(init.body) : init.body,
    };
    this.requests.push(request);
    for (const [route, handler] of this.routes) {
      const params = matchRoute(route, request.method, request.path);
      if (!params) continue;
      request.params = params;
      const answer = typeof handler === 'function' ? await handler(request) : handler;
      if (answer instanceof Response) return answer === handler ? answer.clone() : answer;
      return answer === undefined ? new Response(null, { status: 204 }) : Response.json(answer);
    }
    return apiError(404, 'not_found', `The fake has no ${request.method} ${request.path}.`);
  }
}

/** Answers every `fetch` of an `/api/v1` URL until the end of the test. */
export function fakeApi(routes: Record<string, Handler> = {}): FakeApi {
  const api = new FakeApi();
  for (const [route, handler] of Object.entries(routes)) api.on(route, handler);
  window.fetch = (input, init = {}) => {
    const url = new URL(String(input), location.href);
    if (!url.pathname.includes('/api/v1/')) return realFetch(input, init);
    return new Promise((resolve, reject) => {
      init.signal?.throwIfAborted();
      init.signal?.addEventListener('abort', () => reject(init.signal?.reason));
      api.answer(url, init).then(resolve, reject);
    });
  };
  return api;
}

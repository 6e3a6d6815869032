import { ApiError } from './api-error.js';

export interface ClientOptions {
  /** The server's URL, with its sub-path if it has one. In a browser, the page's origin by default. */
  server?: string;
  token?: string;
  /** Called for the first request unless `token` is given, and once more after each 401. */
  getToken?: () => string | Promise<string>;
  /** The current app, sent as `Fileward-App`. */
  app?: string;
  /** `staging` asks for drafts, sent as `Fileward-Stage`. */
  stage?: string;
  headers?: Record<string, string>;
  /** Replaces the global `fetch`, for instance to call a mounted app without a socket. */
  fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
}

type QueryValue = string | number | boolean | null | undefined;

/** `null` and `undefined` are left out; an array repeats its key. */
export type Query = Record<string, QueryValue | readonly QueryValue[]>;

export interface Abortable {
  signal?: AbortSignal;
}

export interface RequestOptions extends Abortable {
  query?: Query;
  json?: unknown;
  /** Raw bytes. A stream can be sent only once, so it is not retried after a 401. */
  body?: RequestInit['body'];
  headers?: Record<string, string>;
}

/** Builds a route with each value escaped as one segment: path`/files/${id}`. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  const segments = values.map((value) => {
    // URLs resolve these even when escaped, which would address another route.
    if (value === '.' || value === '..') throw new ApiError(400, 'invalid_id', `Bad id: ${value}`);
    return encodeURIComponent(value);
  });
  return String.raw(parts, ...segments);
}

/** Talks to one server as one user. Routes are relative to `/api/v1`. */
export class ApiClient {
  readonly server: string;
  private currentToken?: Promise<string | undefined>;

  constructor(readonly options: ClientOptions = {}) {
    this.server = (options.server ?? '').trim().replace(/\/+$/, '');
    if (options.token) this.currentToken = Promise.resolve(options.token);
  }

  /** A client like this one, with some options replaced. */
  with(options: ClientOptions): ApiClient {
    return new ApiClient({ ...this.options, ...options });
  }

  url(route: string, query: Query = {}): string {
    const search = new URLSearchParams();
    for (const [key, values] of Object.entries(query)) {
      for (const value of [values].flat()) if (value != null) search.append(key, String(value));
    }
    return `${this.server}/api/v1${route}${search.size ? `?${search}` : ''}`;
  }

  get<T>(route: string, options?: RequestOptions): Promise<T> {
    return this.request('GET', route, options);
  }

  post<T>(route: string, options?: RequestOptions): Promise<T> {
    return this.request('POST', route, options);
  }

  put<T>(route: string, options?: RequestOptions): Promise<T> {
    return this.request('PUT', route, options);
  }

  patch<T>(route: string, options?: RequestOptions): Promise<T> {
    return this.request('PATCH', route, options);
  }

  delete<T = void>(route: string, options?: RequestOptions): Promise<T> {
    return this.request('DELETE', route, options);
  }

  /** Sends a request and parses its JSON answer; an empty answer gives `undefined`. */
  async request<T>(method: string, route: string, options?: RequestOptions): Promise<T> {
    const response = await this.send(method, route, options);
    const text = await this.reach(() => response.text(), options?.signal);
    try {
      return text ? JSON.parse(text) : (undefined as T);
    } catch {
      throw ApiError.fromBody(response.status, text);
    }
  }

  /** Sends a request and returns the unread response, for bytes and streams. */
  send(method: string, route: string, options: RequestOptions = {}): Promise<Response> {
    const { query, json, body, signal } = options;
    const transport = this.options.fetch ?? fetch;
    const isStream = body instanceof Object && Symbol.asyncIterator in body;
    const attempt = async (identity: Record<string, string>): Promise<Response> => {
      const headers = new Headers({ ...identity, ...options.headers });
      if (json !== undefined) headers.set('Content-Type', 'application/json');
      const init = {
        method,
        headers,
        signal,
        body: json === undefined ? body : JSON.stringify(json),
        // Node keeps a copy of the whole stream unless it knows that no redirect will need one.
        ...(isStream && { duplex: 'half', redirect: 'error' as const, window: null }),
      };
      const response = await this.reach(() => transport(this.url(route, query), init), signal);
      if (response.ok) return response;
      throw ApiError.fromBody(response.status, await this.reach(() => response.text(), signal));
    };
    return isStream ? this.headers().then(attempt) : this.authorized(attempt);
  }

  /**
   * Runs `attempt` with the caller's headers, and again with a new token if it throws a 401.
   * Transports other than `fetch`, such as uploads with progress, go through here too.
   */
  async authorized<T>(attempt: (headers: Record<string, string>) => Promise<T>): Promise<T> {
    const headers = this.headers();
    const usedToken = this.currentToken;
    try {
      return await attempt(await headers);
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 401 && this.options.getToken))
        throw error;
      // Requests that fail together share one new token.
      if (this.currentToken === usedToken) this.forgetToken();
      return attempt(await this.headers());
    }
  }

  /** The headers that name the caller, the app and the stage. */
  async headers(): Promise<Record<string, string>> {
    const { app, stage, headers } = this.options;
    const token = await (this.currentToken ??= this.askForToken());
    return {
      ...(token && { Authorization: `Bearer ${token}` }),
      ...(app && { 'Fileward-App': app }),
      ...(stage && { 'Fileward-Stage': stage }),
      ...headers,
    };
  }

  /** Makes the next request call `getToken`, if there is one. */
  forgetToken(): void {
    if (this.options.getToken) this.currentToken = undefined;
  }

  private askForToken(): Promise<string | undefined> {
    const token = (async () => this.options.getToken?.())();
    token.catch(() => this.forgetToken());
    return token;
  }

  private async reach<T>(operation: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    try {
      return await operation();
    } catch (cause) {
      signal?.throwIfAborted();
      throw Object.assign(ApiError.unreachable(this.server), { cause });
    }
  }
}

/** Addresses inside the console. They live in the URL's fragment, so any sub-path can serve it. */

export interface Route {
  path: string;
  /** The values of the screen's `:name` segments. */
  params: Record<string, string | undefined>;
  query: URLSearchParams;
}

/** Empty values are left out of the address. */
export type RouteQuery = Record<string, string | null | undefined>;

/** The `href` of a screen. Build a path that holds ids with the client's `path` tag. */
export function href(path: string, query: RouteQuery = {}): string {
  const search = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) if (value) search.set(key, value);
  return `#${path}${search.size ? `?${search}` : ''}`;
}

export function navigate(address: string, { replace = false } = {}): void {
  if (replace) location.replace(address);
  else location.assign(address);
}

/** Keeps a screen's state in the address, without adding to the browser's history. */
export function updateQuery(changes: RouteQuery): void {
  const { path, query } = currentRoute();
  navigate(href(path, { ...Object.fromEntries(query), ...changes }), { replace: true });
}

export function currentRoute(): Route {
  const [, path = '', search] = /^#?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { path: path.replace(/\/+$/, '') || '/', params: {}, query: new URLSearchParams(search) };
}

/** The values of the pattern's `:name` segments, or undefined if the path does not fit it. */
export function matchPath(pattern: string, path: string): Route['params'] | undefined {
  const source = pattern.replace(/\/:(\w+)(\??)/g, '(?:/(?<$1>[^/]+))$2');
  const match = new RegExp(`^${source}$`).exec(path);
  if (!match) return undefined;
  try {
    const segments = Object.entries(match.groups ?? {}).filter(([, text]) => text);
    return Object.fromEntries(segments.map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    // A stray percent sign: no screen has such an address.
    return undefined;
  }
}

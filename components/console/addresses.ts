import { path } from '../client/client.js';
import type { ConsoleState } from './console-context.js';
import { href, type RouteQuery } from './route.js';

export function recordHref(id: string): string {
  return href(path`/records/${id}`);
}

/** The files of any record. For a held record, this address leads on to the record's page. */
export function filesHref(recordId: string): string {
  return href(path`/files/${recordId}`);
}

export function objectHref(name: string, query?: RouteQuery): string {
  return href(path`/objects/${name}`, query);
}

export function objectLabel({ apps }: ConsoleState, name: string): string {
  return apps.flatMap((app) => app.objects).find((object) => object.name === name)?.label ?? name;
}

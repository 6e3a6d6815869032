import type { FilterOptions, Page, PageHeading } from '../../server/pages/schemas.js';
import { path, type Abortable, type ApiClient, type Query } from './client.js';
import type { ReportResult } from './reports.js';

export type {
  Container,
  DataTile,
  PageFields,
  PageFilter,
  PageRecord,
  Part,
  Tile,
  Visibility,
} from '../../server/metadata/types/page.js';
export type { FilterOptions, Page, PageHeading };

/** A page, and how it is being looked at. */
export interface PageRequest {
  name: string;
  embedded: boolean;
  recordId: string;
  /** The value chosen in each page filter, by the filter's name. */
  selections: Readonly<Record<string, string>>;
}

function queryOf({ embedded, recordId, selections }: PageRequest): Query {
  const chosen = Object.entries(selections).map(([name, value]) => [`filter.${name}`, value]);
  return { embedded: embedded || null, record: recordId || null, ...Object.fromEntries(chosen) };
}

export async function listPages(client: ApiClient, options?: Abortable): Promise<PageHeading[]> {
  return (await client.get<{ pages: PageHeading[] }>('/pages', options)).pages;
}

export function getPage(client: ApiClient, page: PageRequest, options?: Abortable): Promise<Page> {
  return client.get(path`/pages/${page.name}`, { ...options, query: queryOf(page) });
}

export function getTileData(
  client: ApiClient,
  page: PageRequest,
  tileId: string,
  options?: Abortable,
): Promise<ReportResult> {
  const route = path`/pages/${page.name}/tiles/${tileId}/data`;
  return client.get(route, { ...options, query: queryOf(page) });
}

export function getFilterOptions(
  client: ApiClient,
  pageName: string,
  filterName: string,
  options?: Abortable,
): Promise<FilterOptions> {
  return client.get(path`/pages/${pageName}/filters/${filterName}/options`, options);
}

import { z } from 'zod';
import { PLAIN_VIEW, requirePage, visiblePages, type PageView } from '../access/pages.js';
import { isBuilding } from '../access/stages.js';
import { route } from '../http/route.js';
import { normalize } from '../platform/text.js';
import { ReportResult } from '../reports/schemas.js';
import { FilterOptions, Page, PageList, PageViewQuery } from './schemas.js';
import { filterOptions, tileData } from './tile-data.js';

const FILTER_PREFIX = 'filter.';
const params = z.object({ name: z.string() });

function viewOf(query: PageViewQuery): PageView {
  const selections = Object.entries(query)
    .filter(([key, value]) => key.startsWith(FILTER_PREFIX) && value)
    .map(([key, value]) => [key.slice(FILTER_PREFIX.length), normalize(String(value))] as const);
  return { embedded: query.embedded, selections: new Map(selections) };
}

export const pageRoutes = [
  route('GET /pages', {
    summary: 'List the pages that the caller can open',
    response: PageList,
    handle: ({ caller }) => ({
      pages: visiblePages(caller).map(({ name, label, fields: { description } }) => ({
        name,
        label,
        description,
      })),
    }),
  }),

  route('GET /pages/{name}', {
    summary: 'Read a page, as design visibility shows it to the caller',
    params,
    query: PageViewQuery,
    response: Page,
    handle({ caller, params, query }) {
      const { name, label, fields } = requirePage(caller, params.name, viewOf(query)).page;
      return { name, label, ...fields, building: isBuilding(caller) };
    },
  }),

  route('GET /pages/{name}/tiles/{id}/data', {
    summary: 'Read the figure, chart or table of a tile',
    params: params.extend({ id: z.string() }),
    query: PageViewQuery,
    response: ReportResult,
    handle({ caller, params, query }, services) {
      const view = viewOf(query);
      const choices = { selections: view.selections, recordId: query.record };
      return tileData(services, requirePage(caller, params.name, view), params.id, choices);
    },
  }),

  route('GET /pages/{name}/filters/{filter}/options', {
    summary: 'List the values that a page filter offers the caller',
    params: params.extend({ filter: z.string() }),
    response: FilterOptions,
    handle: ({ caller, params }, services) =>
      filterOptions(services, requirePage(caller, params.name, PLAIN_VIEW), params.filter),
  }),
];

import { z } from 'zod';
import { requirePage, visiblePages, type PageView } from '../access/pages.js';
import { isBuilding } from '../access/stages.js';
import { route } from '../http/route.js';
import { Page, PageList, PageViewQuery } from './schemas.js';

const FILTER_PREFIX = 'filter.';
const params = z.object({ name: z.string() });

function viewOf(query: PageViewQuery): PageView {
  const selections = Object.entries(query)
    .filter(([key, value]) => key.startsWith(FILTER_PREFIX) && value)
    .map(
      ([key, value]) => [key.slice(FILTER_PREFIX.length), String(value).normalize('NFC')] as const,
    );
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
];

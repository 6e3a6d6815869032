import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { labels } from '../console/labels.js';
import type { Screen } from '../console/screen.js';

export const screens: Screen[] = [
  {
    path: '/objects/:name',
    title: labels.records,
    load: () => import('./list-screen.js'),
    render: ({ params: { name }, query }) =>
      keyed(
        name,
        html`<fileward-list-screen .name=${name} .query=${query}></fileward-list-screen>`,
      ),
  },
  {
    path: '/objects/:name/import',
    title: labels.importRecords,
    permissions: ['Administrator'],
    productionOnly: true,
    load: () => import('./import/import-screen.js'),
    render: ({ params: { name }, query }) =>
      keyed(
        name,
        html`<fileward-record-import-screen
          .name=${name}
          .query=${query}
        ></fileward-record-import-screen>`,
      ),
  },
  {
    path: '/records/:id',
    title: labels.record,
    load: () => import('./record-screen.js'),
    render: ({ params: { id }, query }) =>
      keyed(
        id,
        html`<fileward-record-screen
          .recordId=${id}
          .tab=${query.get('tab')}
        ></fileward-record-screen>`,
      ),
  },
];

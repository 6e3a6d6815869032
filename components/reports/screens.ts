import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { labels } from '../console/labels.js';
import type { Screen } from '../console/screen.js';

const builder: Omit<Screen, 'path'> = {
  title: labels.reportBuilder,
  permissions: ['Administrator'],
  productionOnly: true,
  load: () => import('./builder-screen.js'),
  render: ({ params: { name } }) =>
    keyed(name, html`<fileward-report-builder .name=${name}></fileward-report-builder>`),
};

export const screens: Screen[] = [
  {
    path: '/reports',
    title: labels.reports,
    description: labels.reportsHelp,
    nav: 'main',
    needsApp: true,
    load: () => import('./reports-screen.js'),
    render: () => html`<fileward-reports-screen></fileward-reports-screen>`,
  },
  {
    path: '/reports/:name',
    title: labels.reports,
    load: () => import('./report-screen.js'),
    render: ({ params }) =>
      html`<fileward-report-screen .name=${params.name}></fileward-report-screen>`,
  },
  // No report can be named "-".
  { path: '/reports/-/new', ...builder },
  { path: '/reports/:name/edit', ...builder },
  {
    path: '/query',
    title: labels.query,
    description: labels.queryHelp,
    nav: 'main',
    needsApp: true,
    load: () => import('./query/query-screen.js'),
    render: ({ query }) =>
      html`<fileward-query-screen .text=${query.get('q') ?? ''}></fileward-query-screen>`,
  },
];

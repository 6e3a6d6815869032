import { html } from 'lit';
import { screens as importScreens } from '../imports/screens.js';
import { screens as insightScreens } from '../insight/screens.js';
import { rowPermissionScreen, screens as pageScreens } from '../pages/screens.js';
import { screens as recordScreens } from '../records/screens.js';
import { screens as reportScreens } from '../reports/screens.js';
import { screens as setupScreens } from '../setup/screens.js';
import { labels } from './labels.js';
import type { Screen } from './screen.js';

const home: Screen = {
  path: '/',
  title: labels.home,
  load: () => import('./home/home-screen.js'),
  render: () => html`<fileward-home-screen></fileward-home-screen>`,
};

const recordFiles: Screen = {
  path: '/files/:recordId?',
  title: labels.files,
  description: labels.filesHelp,
  nav: 'main',
  load: () => import('./home/record-files-screen.js'),
  render: ({ params }) =>
    html`<fileward-record-files-screen
      .recordId=${params.recordId}
    ></fileward-record-files-screen>`,
};

const search: Screen = {
  path: '/search',
  title: labels.searchResults,
  load: () => import('./search/search-screen.js'),
  render: ({ query }) =>
    html`<fileward-search-screen .text=${query.get('q') ?? ''}></fileward-search-screen>`,
};

const audit: Screen = {
  path: '/setup/audit',
  title: labels.audit,
  description: labels.auditHelp,
  nav: 'operations',
  permissions: ['Administrator'],
  load: () => import('./audit/audit-screen.js'),
  render: ({ query }) => html`<fileward-audit-screen .query=${query}></fileward-audit-screen>`,
};

const setupHome: Screen = {
  path: '/setup',
  title: labels.setup,
  load: () => import('./setup/setup-home.js'),
  render: () => html`<fileward-setup-home></fileward-setup-home>`,
};

const categories: Screen = {
  path: '/setup/categories',
  title: labels.categories,
  description: labels.categoriesHelp,
  nav: 'access',
  permissions: ['Manage_Categories', 'Administrator'],
  productionOnly: true,
  load: () => import('./setup/categories-screen.js'),
  render: () => html`<fileward-categories-screen></fileward-categories-screen>`,
};

/** The first screen whose path fits is shown, and links appear in this order. */
export const screens: readonly Screen[] = [
  home,
  search,
  ...recordScreens,
  ...pageScreens,
  ...reportScreens,
  recordFiles,
  setupHome,
  categories,
  rowPermissionScreen,
  ...setupScreens,
  ...insightScreens,
  audit,
  ...importScreens,
];

import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Screen } from '../console/screen.js';
import { BUILDERS } from './addresses.js';
import { labels } from './labels.js';

export const screens: Screen[] = [
  {
    path: '/pages',
    title: labels.pages,
    description: labels.pagesHelp,
    nav: 'main',
    load: () => import('./pages-screen.js'),
    render: () => html`<fileward-pages-screen></fileward-pages-screen>`,
  },
  {
    path: '/pages/:name',
    title: labels.pages,
    load: () => import('./page-screen.js'),
    render: ({ params: { name }, query }) =>
      keyed(
        name,
        html`<fileward-page-screen .name=${name} .query=${query}></fileward-page-screen>`,
      ),
  },
  {
    path: '/pages/:name/edit',
    title: labels.editPage,
    permissions: BUILDERS,
    load: () => import('./editor/editor-screen.js'),
    render: ({ params: { name } }) =>
      keyed(name, html`<fileward-page-editor .name=${name}></fileward-page-editor>`),
  },
];

export const rowPermissionScreen: Screen = {
  path: '/setup/row-permissions',
  title: labels.rowPermissions,
  description: labels.rowPermissionsHelp,
  nav: 'access',
  permissions: ['Administrator'],
  load: () => import('./row-permissions/row-permissions-screen.js'),
  render: () => html`<fileward-row-permissions-screen></fileward-row-permissions-screen>`,
};

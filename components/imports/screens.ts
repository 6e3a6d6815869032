import { html } from 'lit';
import type { Screen } from '../console/screen.js';
import { labels } from './labels.js';

export const screens: Screen[] = [
  {
    path: '/setup/import',
    title: labels.title,
    nav: 'people',
    description: labels.summary,
    permissions: ['Administrator'],
    load: () => import('./import-screen.js'),
    render: () => html`<fileward-import-screen></fileward-import-screen>`,
  },
];

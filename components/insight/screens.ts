import { html } from 'lit';
import type { Screen } from '../console/screen.js';
import { labels } from './screen-labels.js';

export const screens: Screen[] = [
  {
    path: '/setup/access-review',
    title: labels.accessReview,
    description: labels.accessReviewHelp,
    nav: 'access',
    productionOnly: true,
    permissions: ['Administrator', 'Manage_Categories'],
    load: () => import('./access-review-screen.js'),
    render: () => html`<fileward-access-review-screen></fileward-access-review-screen>`,
  },
  {
    path: '/setup/explain',
    title: labels.explain,
    description: labels.explainHelp,
    nav: 'access',
    productionOnly: true,
    permissions: ['Administrator'],
    load: () => import('./explain-screen.js'),
    render: ({ query }) =>
      html`<fileward-explain-screen .query=${query}></fileward-explain-screen>`,
  },
  {
    path: '/setup/view-as',
    title: labels.viewAs,
    description: labels.viewAsHelp,
    nav: 'access',
    productionOnly: true,
    permissions: ['Administrator'],
    load: () => import('./view-as-screen.js'),
    render: () => html`<fileward-view-as-screen></fileward-view-as-screen>`,
  },
];

import { html } from 'lit';
import type { Screen, SetupSection } from '../console/screen.js';
import { labels } from './screen-labels.js';
import type { setupTypes } from './types/index.js';

type Titled = { [Name in keyof typeof labels]: Name extends `${infer Base}Help` ? Base : never };
type Topic = Titled[keyof Titled];

/** A topic's title and description, and its address: `userFields` is at `/setup/user-fields`. */
function entryFor(topic: Topic, nav: SetupSection) {
  return {
    path: `/setup/${topic.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
    title: labels[topic],
    description: labels[`${topic}Help`],
    permissions: ['Administrator'],
    productionOnly: true,
    nav,
  };
}

function metadataScreen(topic: Topic, nav: SetupSection, type: keyof typeof setupTypes): Screen {
  const entry = entryFor(topic, nav);
  return {
    ...entry,
    load: () => import('./editor/metadata-screen.js'),
    render: () =>
      html`<fileward-metadata-screen
        .type=${type}
        .heading=${entry.title}
        .summary=${entry.description}
      ></fileward-metadata-screen>`,
  };
}

export const screens: Screen[] = [
  {
    ...entryFor('users', 'people'),
    load: () => import('./users/users-screen.js'),
    render: () => html`<fileward-users-screen></fileward-users-screen>`,
  },
  metadataScreen('roles', 'people', 'role'),
  metadataScreen('teams', 'people', 'team'),
  metadataScreen('groups', 'people', 'group'),
  metadataScreen('permissionSets', 'people', 'permissionSet'),
  metadataScreen('userFields', 'people', 'userField'),
  metadataScreen('visibilityRules', 'access', 'visibilityRule'),
  metadataScreen('accessTests', 'access', 'accessTest'),
  metadataScreen('apps', 'data', 'app'),
  metadataScreen('objects', 'data', 'object'),
  metadataScreen('uploadRules', 'data', 'uploadRule'),
  metadataScreen('labels', 'interface', 'label'),
  metadataScreen('settings', 'operations', 'settings'),
  {
    ...entryFor('deployments', 'operations'),
    path: '/setup/deployments/:id?',
    permissions: ['Administrator', 'Manage_Categories'],
    load: () => import('./history/history-screen.js'),
    render: ({ params: { id } }) =>
      id
        ? html`<fileward-deployment-screen .deploymentId=${id}></fileward-deployment-screen>`
        : html`<fileward-history-screen></fileward-history-screen>`,
  },
];

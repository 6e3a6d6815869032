import type { Label } from '../client/catalog.js';
import { importUsers, previewRoles, previewUsers, type Change } from '../client/imports.js';
import { reviewAndDeploy } from '../setup/review-and-deploy.js';
import type { BaseElement } from '../ui/base-element.js';
import { labels } from './labels.js';

export interface PreviewRow {
  change: Change;
  /** Text from the file, or a label to translate. */
  cells: (string | Label)[];
}

export interface Preview {
  rows: PreviewRow[];
  /** Imports the rows that would change. False if the user thought better of it. */
  apply(onProgress: (done: number) => void): Promise<boolean>;
}

/** What differs between importing roles and importing users. */
export interface ImportKind {
  texts: Record<'title' | 'help' | 'choose' | 'action' | 'done', Label>;
  columns: Label[];
  preview(
    host: BaseElement,
    file: File,
    options: { encoding: string; signal: AbortSignal },
  ): Promise<Preview>;
}

const changes = ({ change }: { change: Change }): boolean => change !== 'unchanged';

export const rolesImport: ImportKind = {
  texts: {
    title: labels.rolesTitle,
    help: labels.rolesHelp,
    choose: labels.chooseRoles,
    action: labels.importRoles,
    done: labels.rolesImported,
  },
  columns: [labels.name, labels.apiName, labels.parent],
  async preview(host, file, options) {
    const { roles, baseVersion } = await previewRoles(host.client, file, options);
    const records = roles.filter(changes).map(({ record }) => record);
    return {
      rows: roles.map(({ change, record }) => ({
        change,
        cells: [record.label, record.name, record.fields.parent ?? ''],
      })),
      apply: async () => (await reviewAndDeploy(host, { records, baseVersion }))?.success === true,
    };
  },
};

export const usersImport: ImportKind = {
  texts: {
    title: labels.usersTitle,
    help: labels.usersHelp,
    choose: labels.chooseUsers,
    action: labels.importUsers,
    done: labels.usersImported,
  },
  columns: [labels.name, labels.id, labels.role, labels.status],
  async preview(host, file, options) {
    const { users } = await previewUsers(host.client, file, options);
    return {
      rows: users.map(({ change, name, id, role, active }) => ({
        change,
        cells: [name, id, role ?? '', active ? labels.active : labels.inactive],
      })),
      async apply(onProgress) {
        await importUsers(host.client, users.filter(changes), { onProgress });
        return true;
      },
    };
  },
};

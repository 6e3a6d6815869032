import appIcon from '#icons/standard/apps.svg';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { AppFields, ObjectRights } from '../../client/metadata-types.js';
import { isChecked } from '../../ui/dom.js';
import { dataTable, type Column } from '../data-table.js';
import { entry, type Binding } from '../editor/binding.js';
import { API_NAME_PATTERN, type Form } from '../editor/form.js';
import { labels as editorLabels } from '../editor/labels.js';
import { defineSetupType } from '../editor/setup-type.js';
import { brief, briefLabels } from './cells.js';
import { labels } from './labels.js';

type AppRole = AppFields['roles'][number];

const RIGHTS = ['create', 'update', 'delete', 'controlVisibility'] as const;
const NO_RIGHTS = { create: false, update: false, delete: false, controlVisibility: false };

/** An object that leaves the app takes the rights on it along. */
function withObjects({ roles }: AppFields, objects: string[]): AppFields {
  const prune = (role: AppRole): AppRole => {
    const kept = Object.entries(role.objects).filter(([name]) => objects.includes(name));
    return { ...role, objects: Object.fromEntries(kept) };
  };
  return { objects, roles: roles.map(prune) };
}

function rightsTable(form: Form, role: Binding<AppRole>, objects: string[]): unknown {
  const checkbox = (object: string, right: keyof ObjectRights): unknown => {
    const rights = entry(role.at('objects'), object);
    return html`<input
      type="checkbox"
      aria-label="${form.t(labels[right])}: ${form.org.label('Object', object)}"
      .checked=${live(rights.value?.[right] ?? false)}
      @change=${(event: Event) =>
        rights.set({ ...NO_RIGHTS, ...rights.value, [right]: isChecked(event) })}
    />`;
  };
  const columns: Column<string>[] = [
    [labels.object, (object) => form.org.label('Object', object)],
    ...RIGHTS.map<Column<string>>((right) => [labels[right], (object) => checkbox(object, right)]),
  ];
  return objects.length ? dataTable(form.host, form.t(labels.rights), columns, objects) : nothing;
}

export const app = defineSetupType<AppFields>({
  type: 'App',
  noun: labels.app,
  icon: appIcon,
  blank: { objects: [], roles: [] },
  columns: (org, host) => [
    [labels.objects, ({ objects }) => briefLabels(host, org, 'Object', objects)],
    [
      labels.appRoles,
      ({ roles }) =>
        brief(
          host,
          roles.map(({ name }) => name),
        ),
    ],
  ],
  form: (form, fields) => {
    const { objects } = fields.value;
    const listed = fields.map(objects, (changed) => withObjects(fields.value, changed));
    return [
      form.pickMany(labels.objects, listed, {
        options: form.org.options('Object'),
        help: labels.appObjectsHelp,
      }),
      form.list(labels.appRoles, fields.at('roles'), {
        add: labels.addRole,
        blank: { name: '', objects: {} },
        nameOf: ({ name }) => name,
        item: (role) => [
          form.text(editorLabels.apiName, role.at('name'), {
            required: true,
            pattern: API_NAME_PATTERN,
          }),
          rightsTable(form, role, objects),
        ],
      }),
    ];
  },
});

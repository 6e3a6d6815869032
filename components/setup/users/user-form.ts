import { nothing } from 'lit';
import type { MetadataRecord } from '../../client/deployments.js';
import type {
  AppFields,
  PermissionSetFields,
  UserFieldFields,
} from '../../client/metadata-types.js';
import type { DirectoryUser } from '../../client/users.js';
import { alertBox } from '../../ui/states.js';
import { blankAs, entry, membership, type Binding } from '../editor/binding.js';
import type { Form } from '../editor/form.js';
import type { Org } from '../editor/org.js';
import { labels as typeLabels } from '../types/labels.js';
import { builderNote } from '../types/people.js';
import { labels } from './labels.js';

type FieldValue = DirectoryUser['fields'][string] | undefined;

export function permissionsOf(org: Org, user: DirectoryUser): PermissionSetFields['permissions'] {
  return user.permissionSets.flatMap(
    (name) => org.find<PermissionSetFields>('PermissionSet', name)?.fields.permissions ?? [],
  );
}

function permissionControls(form: Form, user: Binding<DirectoryUser>): unknown {
  const permissions = permissionsOf(form.org, user.value);
  const sets = new Set([...form.org.names('PermissionSet'), ...user.value.permissionSets]);
  const checkboxes = [...sets].map((name) =>
    form.checkbox(
      form.org.label('PermissionSet', name),
      membership(user.at('permissionSets'), name),
    ),
  );
  return form.group(labels.permissionSets, [
    form.columns(checkboxes),
    permissions.includes('Fileward_User') ? nothing : alertBox('info', form.t(labels.noBaseAccess)),
    builderNote(form.host, permissions),
  ]);
}

function appRoleControls(form: Form, appRoles: Binding<Record<string, string>>): unknown {
  const selects = form.org
    .all<AppFields>('App')
    .map(({ name, label, fields }) =>
      form.select(label, blankAs(undefined, entry(appRoles, name)), [
        ['', labels.noAccess],
        ...fields.roles.map((role) => [role.name, role.name] as const),
      ]),
    );
  return selects.length ? form.group(typeLabels.appRoles, form.columns(selects)) : nothing;
}

function fieldControl(
  form: Form,
  { label, fields: { type, values } }: MetadataRecord<UserFieldFields>,
  field: Binding<FieldValue>,
): unknown {
  const parse = (text: string): string | number => (type === 'number' ? Number(text) : text);
  const options = values.map((value) => ({ value, label: value }));
  if (Array.isArray(field.value)) {
    const many = field.map(field.value.map(String), (texts) => texts.map(parse));
    return form.pickMany(label, many, { options, allowTyped: values.length === 0 });
  }
  const text = field.map(String(field.value ?? ''), (text) => (text ? parse(text) : undefined));
  if (type === 'checkbox') {
    // Unset is a third state: it matches no record's restriction.
    const flag = field.map(text.value, (text) => (text ? text === 'true' : undefined));
    return form.select(label, flag, [
      ['', labels.notSet],
      ['true', labels.yes],
      ['false', labels.no],
    ]);
  }
  if (values.length) {
    return form.select(label, text, [['', labels.notSet], ...values.map((v) => [v, v] as const)]);
  }
  return form.text(label, text, { type: type === 'number' || type === 'date' ? type : 'text' });
}

export function userControls(form: Form, user: Binding<DirectoryUser>, isNew: boolean): unknown {
  const { org } = form;
  const fields = org
    .all<UserFieldFields>('UserField')
    .map((field) => fieldControl(form, field, entry(user.at('fields'), field.name)));
  return [
    form.columns(
      form.text(labels.name, user.at('name'), { required: true }),
      form.text(labels.id, user.at('id'), {
        required: true,
        readonly: !isNew,
        help: labels.idHelp,
      }),
    ),
    form.checkbox(typeLabels.active, user.at('active'), labels.activeHelp),
    form.columns(
      form.pick(typeLabels.role, blankAs(null, user.at('role')), { options: org.options('Role') }),
      form.pick(typeLabels.team, blankAs(null, user.at('team')), { options: org.options('Team') }),
      form.pickMany(labels.groups, user.at('groups'), { options: org.options('Group') }),
    ),
    permissionControls(form, user),
    appRoleControls(form, user.at('appRoles')),
    fields.length ? form.group(labels.userFields, form.columns(fields)) : nothing,
  ];
}

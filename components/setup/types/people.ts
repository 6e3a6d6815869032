import groupIcon from '#icons/standard/groups.svg';
import roleIcon from '#icons/standard/hierarchy.svg';
import permissionIcon from '#icons/standard/entitlement.svg';
import teamIcon from '#icons/standard/team_member.svg';
import { nothing } from 'lit';
import type { Label } from '../../client/catalog.js';
import type { Permission, PermissionSetFields, RoleFields } from '../../client/metadata-types.js';
import type { BaseElement } from '../../ui/base-element.js';
import { alertBox } from '../../ui/states.js';
import { blankAs, membership } from '../editor/binding.js';
import { defineSetupType } from '../editor/setup-type.js';
import { labels } from './labels.js';

const PERMISSIONS: Record<Permission, Label> = {
  Fileward_User: labels.grantsAccess,
  Manage_Categories: labels.grantsCategories,
  View_Private_Documents: labels.grantsPrivate,
  Global_View: labels.grantsGlobalView,
  App_Builder: labels.grantsBuilding,
  Validator: labels.grantsValidating,
  Administrator: labels.grantsAdministration,
};

/** Shown wherever `App_Builder` is granted. */
export function builderNote(host: BaseElement, permissions: readonly Permission[]): unknown {
  const isBuilder = permissions.includes('App_Builder');
  return isBuilder ? alertBox('warning', host.t(labels.builderNote)) : nothing;
}

export const role = defineSetupType<RoleFields>({
  type: 'Role',
  noun: labels.role,
  icon: roleIcon,
  blank: { parent: null, externalId: null },
  parentOf: ({ parent }) => parent,
  form: (form, fields, name) => [
    form.pick(labels.parentRole, blankAs(null, fields.at('parent')), {
      options: form.org.options('Role').filter(({ value }) => value !== name),
      help: labels.parentRoleHelp,
    }),
    form.text(labels.externalId, blankAs(null, fields.at('externalId')), {
      help: labels.externalIdHelp,
    }),
  ],
});

export const team = defineSetupType({ type: 'Team', noun: labels.team, icon: teamIcon, blank: {} });

export const group = defineSetupType({
  type: 'Group',
  noun: labels.group,
  icon: groupIcon,
  blank: {},
});

export const permissionSet = defineSetupType<PermissionSetFields>({
  type: 'PermissionSet',
  noun: labels.permissionSet,
  icon: permissionIcon,
  blank: { permissions: [] },
  isLocked: (name) => Object.hasOwn(PERMISSIONS, name),
  columns: (_, host) => [
    [
      labels.permissions,
      ({ permissions }) => {
        const [only, ...others] = permissions;
        return only && !others.length ? host.t(PERMISSIONS[only]) : host.locale.list(permissions);
      },
    ],
  ],
  form: (form, fields) =>
    form.group(labels.permissions, [
      (Object.keys(PERMISSIONS) as Permission[]).map((name) =>
        form.checkbox(name, membership(fields.at('permissions'), name), PERMISSIONS[name]),
      ),
      builderNote(form.host, fields.value.permissions),
    ]),
});

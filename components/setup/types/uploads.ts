import uploadIcon from '#icons/standard/file.svg';
import settingsIcon from '#icons/standard/settings.svg';
import type {
  SettingsFields,
  UploadLimits,
  UploadRuleFields,
} from '../../client/metadata-types.js';
import type { Binding } from '../editor/binding.js';
import type { Form } from '../editor/form.js';
import { defineSetupType } from '../editor/setup-type.js';
import { brief, briefLabels } from './cells.js';
import { labels } from './labels.js';

const NO_LIMITS = { maxFileSize: 0, allowedFileExtensions: [], excludedFileExtensions: [] };

/** People paste lists such as ".PDF, docx". */
function extensions(list: Binding<string[]>): Binding<string[]> {
  return list.map(list.value, (typed) => {
    const parts = typed.flatMap((text) => text.toLowerCase().split(/[\s,;]+/));
    return [...new Set(parts.map((part) => part.replace(/^[*.]+/, '')).filter(Boolean))];
  });
}

function limitControls<Fields extends UploadLimits>(form: Form, fields: Binding<Fields>): unknown {
  const limits = fields.map<UploadLimits>(fields.value, (next) => ({ ...fields.value, ...next }));
  const size = limits.at('maxFileSize');
  return [
    form.text(labels.maxFileSize, size.map(String(size.value), Number), {
      type: 'number',
      min: 0,
      help: labels.maxFileSizeHelp,
    }),
    form.pickMany(labels.allowedExtensions, extensions(limits.at('allowedFileExtensions')), {
      allowTyped: true,
      help: labels.allowedExtensionsHelp,
    }),
    form.pickMany(labels.excludedExtensions, extensions(limits.at('excludedFileExtensions')), {
      allowTyped: true,
      help: labels.excludedExtensionsHelp,
    }),
  ];
}

export const settings = defineSetupType<SettingsFields>({
  type: 'Settings',
  noun: labels.settings,
  icon: settingsIcon,
  only: { name: 'Org', label: 'Org' },
  blank: { ...NO_LIMITS, publicLinks: false },
  form: (form, fields) => [
    form.checkbox(labels.publicLinks, fields.at('publicLinks'), labels.publicLinksHelp),
    form.group(labels.uploads, limitControls(form, fields)),
  ],
});

export const uploadRule = defineSetupType<UploadRuleFields>({
  type: 'UploadRule',
  noun: labels.uploadRule,
  icon: uploadIcon,
  blank: { ...NO_LIMITS, active: true, roles: [], objects: [] },
  columns: (org, host) => [
    [labels.forRoles, ({ roles }) => briefLabels(host, org, 'Role', roles) || host.t(labels.all)],
    [
      labels.onObjects,
      ({ objects }) => briefLabels(host, org, 'Object', objects) || host.t(labels.all),
    ],
    [labels.allowedExtensions, (rule) => brief(host, rule.allowedFileExtensions)],
    [labels.excludedExtensions, (rule) => brief(host, rule.excludedFileExtensions)],
    [labels.status, ({ active }) => host.t(active ? labels.active : labels.inactive)],
  ],
  form: (form, fields) => [
    form.columns(
      form.pickMany(labels.forRoles, fields.at('roles'), {
        options: form.org.options('Role'),
        help: labels.forRolesHelp,
      }),
      form.pickMany(labels.onObjects, fields.at('objects'), {
        options: form.org.options('Object'),
        help: labels.onObjectsHelp,
      }),
    ),
    form.checkbox(labels.active, fields.at('active')),
    form.group(labels.uploads, limitControls(form, fields)),
  ],
});

import objectIcon from '#icons/standard/data_model.svg';
import userFieldIcon from '#icons/standard/job_profile.svg';
import { nothing } from 'lit';
import type {
  FieldDefinition,
  FieldType,
  ObjectFields,
  UserFieldFields,
} from '../../client/metadata-types.js';
import { blankAs, type Binding } from '../editor/binding.js';
import type { Form } from '../editor/form.js';
import { labels as editorLabels } from '../editor/labels.js';
import { defineSetupType } from '../editor/setup-type.js';
import { brief } from './cells.js';
import { labels } from './labels.js';
import { clearingNotice, offerClearedRestrictions } from './restrictions.js';

const FIELD_TYPES = [
  'text',
  'number',
  'checkbox',
  'date',
  'picklist',
  'globalPicklist',
  'lookup',
] as const satisfies FieldType[];
const TYPE_CHOICES = FIELD_TYPES.map((type) => [type, labels[type]] as const);

const KINDS = {
  Teams: labels.byTeams,
  Roles: labels.byRoles,
  Users: labels.byUsers,
  UserField: labels.byUserField,
};
type Kind = keyof typeof KINDS;

const isPicklist = (type: FieldType): boolean => type === 'picklist' || type === 'globalPicklist';

function picklistValues(form: Form, type: FieldType, values: Binding<string[]>): unknown {
  const options = { allowTyped: true, help: labels.valuesHelp };
  return isPicklist(type) ? form.pickMany(labels.values, values, options) : nothing;
}

function withType({ values, referenceTo, ...field }: FieldDefinition, type: FieldType) {
  return { ...field, type, ...(isPicklist(type) && { values }) };
}

function fieldControls(form: Form, field: Binding<FieldDefinition>): unknown {
  const { type, values = [], required = false } = field.value;
  const targets = form.org.options('Object').map(({ value, label }) => [value, label] as const);
  return [
    form.columns(
      form.text(editorLabels.apiName, field.at('name'), {
        required: true,
        pattern: '[A-Za-z]\\w*',
      }),
      form.text(editorLabels.label, blankAs(undefined, field.at('label'))),
      form.select(
        labels.fieldType,
        field.map(type, (changed) => withType(field.value, changed)),
        TYPE_CHOICES,
      ),
    ),
    picklistValues(
      form,
      type,
      field.at('values').map(values, (changed) => changed),
    ),
    type === 'lookup'
      ? form.select(labels.lookupTarget, blankAs(undefined, field.at('referenceTo')), [
          ['', labels.anyObject],
          ...targets,
        ])
      : nothing,
    form.checkbox(
      labels.required,
      field.at('required').map(required, (checked) => checked || undefined),
    ),
  ];
}

function visibilityControls(form: Form, rule: Binding<ObjectFields['recordVisibility']>): unknown {
  const kind = rule.map<Kind | ''>(rule.value?.kind ?? '', (kind) => (kind ? { kind } : null));
  const field = rule.map(rule.value?.field ?? '', (field) => ({ kind: 'UserField', field }));
  const kinds = (Object.keys(KINDS) as Kind[]).map((value) => [value, KINDS[value]] as const);
  const userFields = form.org
    .all<UserFieldFields>('UserField')
    .filter(({ fields }) => fields.type !== 'date')
    .map(({ name, label }) => [name, label] as const);
  return form.columns(
    form.select(labels.recordVisibility, kind, [['', labels.unrestricted], ...kinds], {
      help: labels.recordVisibilityHelp,
    }),
    kind.value === 'UserField'
      ? form.select(labels.userField, field, userFields, { required: true })
      : nothing,
  );
}

export const object = defineSetupType<ObjectFields>({
  type: 'Object',
  noun: labels.object,
  icon: objectIcon,
  blank: { fields: [{ name: 'Name', type: 'text' }], recordVisibility: null, defaultRows: 'all' },
  columns: (_, host) => [
    [labels.fields, ({ fields }) => host.locale.number(fields.length)],
    [
      labels.recordVisibility,
      ({ recordVisibility: rule }) => host.t(rule ? KINDS[rule.kind] : labels.unrestricted),
    ],
  ],
  form: (form, fields) => [
    visibilityControls(form, fields.at('recordVisibility')),
    form.select(labels.defaultRows, fields.at('defaultRows'), [
      ['all', labels.allRows],
      ['none', labels.noRows],
    ]),
    form.list(labels.fields, fields.at('fields'), {
      add: labels.addField,
      blank: { name: '', type: 'text' },
      nameOf: ({ name, label }) => label || name,
      item: (field) => fieldControls(form, field),
    }),
  ],
  notice: clearingNotice,
  afterDeploy: offerClearedRestrictions,
});

export const userField = defineSetupType<UserFieldFields>({
  type: 'UserField',
  noun: labels.userField,
  icon: userFieldIcon,
  blank: { type: 'text', values: [] },
  columns: (_, host) => [
    [labels.fieldType, ({ type }) => host.t(labels[type])],
    [labels.values, ({ values }) => brief(host, values)],
  ],
  form: (form, fields) => {
    const { type, values } = fields.value;
    const retype = (type: FieldType) => ({ type, values: isPicklist(type) ? values : [] });
    return [
      form.select(labels.fieldType, fields.map(type, retype), TYPE_CHOICES),
      picklistValues(form, type, fields.at('values')),
    ];
  },
});

import testIcon from '#icons/standard/task2.svg';
import type { AccessTestFields, VisibilityRuleFields } from '../../client/metadata-types.js';
import type { Binding } from '../editor/binding.js';
import type { Form } from '../editor/form.js';
import { defineSetupType } from '../editor/setup-type.js';
import { subjectSearch, userSearch } from '../searches.js';
import { labels } from './labels.js';

const WHO = ['role', 'user'] as const;
const WHAT = ['category', 'file', 'record'] as const;
type Key = (typeof WHO | typeof WHAT)[number];

function pickerOptions({ org, host }: Form, key: Key): Parameters<Form['pick']>[2] {
  if (key === 'role') return { options: org.options('Role') };
  if (key === 'user') return { search: userSearch(host.client) };
  if (key !== 'category') {
    return { search: subjectSearch(host.client, key), allowTyped: true, help: labels.subjectHelp };
  }
  const rules = org.all<VisibilityRuleFields>('VisibilityRule');
  const names = new Set(rules.map(({ fields }) => fields.category));
  return { options: [...names].map((value) => ({ value, label: value })) };
}

/** A test names exactly one of `keys`: a list chooses which, and a picker gives its value. */
function oneOf(
  form: Form,
  fields: Binding<AccessTestFields>,
  keys: typeof WHO | typeof WHAT,
): unknown {
  const chosen = keys.find((key) => fields.value[key] != null) ?? keys[0];
  const cleared = Object.fromEntries(keys.map((key) => [key, undefined]));
  const name = (key: Key, value: string) => ({ ...fields.value, ...cleared, [key]: value });
  return form.columns(
    form.select<Key>(
      keys === WHO ? labels.who : labels.what,
      fields.map<Key>(chosen, (key) => name(key, '')),
      keys.map((key) => [key, labels[key]]),
    ),
    form.pick(
      labels[chosen],
      fields.map(fields.value[chosen] ?? '', (value) => name(chosen, value)),
      pickerOptions(form, chosen),
    ),
  );
}

export const accessTest = defineSetupType<AccessTestFields>({
  type: 'AccessTest',
  noun: labels.accessTest,
  icon: testIcon,
  blank: { role: '', category: '', expect: 'hidden', description: '' },
  columns: (org, host) => [
    [
      labels.statement,
      ({ role, user, category, file, record, expect }) =>
        host.t(expect === 'visible' ? labels.canSee : labels.cannotSee, {
          who: user ?? org.label('Role', role),
          what: category ?? file ?? record ?? '',
        }),
    ],
  ],
  form: (form, fields) => [
    oneOf(form, fields, WHO),
    oneOf(form, fields, WHAT),
    form.select(labels.expectation, fields.at('expect'), [
      ['hidden', labels.hidden],
      ['visible', labels.visible],
    ]),
    form.paragraph(labels.description, fields.at('description')),
  ],
});

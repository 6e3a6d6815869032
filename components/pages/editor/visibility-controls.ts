import { html, nothing, type TemplateResult } from 'lit';
import type { Label } from '../../client/catalog.js';
import type { PageFields, Visibility } from '../../client/pages.js';
import type { Binding } from '../../setup/editor/binding.js';
import type { Form } from '../../setup/editor/form.js';
import { alertBox } from '../../ui/states.js';
import { ROW_PERMISSIONS_HREF } from '../addresses.js';
import { fieldsOf } from '../org-fields.js';
import { labels } from './labels.js';

function typeChoice(
  form: Form,
  rule: Binding<Visibility>,
  blank: Visibility,
  obstacle?: Label,
): TemplateResult {
  const { type } = blank;
  const isChosen = rule.value.type === type;
  return html`<div class="check">
    <label class="choice">
      <input
        type="radio"
        name="type"
        aria-describedby="${type}-help"
        ?autofocus=${isChosen}
        ?disabled=${obstacle !== undefined}
        .checked=${isChosen}
        @change=${() => rule.set(blank)}
      />
      ${form.t(labels[type])}
    </label>
    <p id="${type}-help" class="field-help">${form.t(obstacle ?? labels[`${type}Help`])}</p>
  </div>`;
}

function detailControls(form: Form, binding: Binding<Visibility>, page: PageFields): unknown {
  const rule = binding.value;
  if (rule.type === 'Groups') {
    const groups = binding.map(rule.groups, (chosen) => ({ ...rule, groups: chosen }));
    return form.pickMany(labels.userGroups, groups, { options: form.org.options('Group') });
  }
  if (rule.type !== 'Filter') return nothing;
  const filter = page.filters.find(({ name }) => name === rule.filter);
  const field = fieldsOf(form.org, filter?.object ?? '').find(({ name }) => name === filter?.field);
  const values = field?.type === 'checkbox' ? ['true', 'false'] : (field?.values ?? []);
  return form.columns(
    form.select(
      labels.pageFilter,
      binding.map(rule.filter, (chosen) => ({ ...rule, filter: chosen, values: [] })),
      page.filters.map(({ name, label }) => [name, label || name]),
    ),
    form.pickMany(
      labels.values,
      binding.map(rule.values, (chosen) => ({ ...rule, values: chosen })),
      {
        options: values.map((value) => ({ value, label: value })),
        allowTyped: values.length === 0,
      },
    ),
  );
}

/** The four types of design visibility, under a note that none of them protects data. */
export function visibilityControls(
  form: Form,
  rule: Binding<Visibility>,
  page: PageFields,
): unknown {
  const [firstFilter] = page.filters;
  const hasGroups = form.org.names('Group').length > 0;
  const link = html`<a href=${ROW_PERMISSIONS_HREF}>${form.t(labels.openRowPermissions)}</a>`;
  return [
    alertBox('info', html`<p>${form.t(labels.hidesNoData)} ${link}</p>`),
    form.group(labels.visibility, [
      typeChoice(form, rule, { type: 'Public' }),
      typeChoice(form, rule, { type: 'Private' }),
      typeChoice(
        form,
        rule,
        { type: 'Filter', filter: firstFilter?.name ?? '', values: [] },
        firstFilter ? undefined : labels.noFilters,
      ),
      typeChoice(
        form,
        rule,
        { type: 'Groups', groups: [] },
        hasGroups ? undefined : labels.noGroups,
      ),
    ]),
    detailControls(form, rule, page),
  ];
}

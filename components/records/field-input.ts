import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { listRecords, type FieldInfo, type HeldRecord, type Value } from '../client/records.js';
import { search as searchEverything } from '../client/search.js';
import type { BaseElement } from '../ui/base-element.js';
import '../ui/combobox/combobox.js';
import type { OptionSearch } from '../ui/combobox/combobox.js';
import { isChecked, valueOf } from '../ui/dom.js';
import { labels } from './labels.js';

const LOOKUP_MATCHES = 20;

export interface FieldInput {
  field: FieldInfo;
  /** The record as it was when the form opened. From then on each control holds its own value. */
  record?: HeldRecord;
  problem?: string;
  onChange: (value: Value) => void;
}

/** The label, control and error of one field. The host needs `formStyles`. */
export function fieldInput(host: BaseElement, input: FieldInput): TemplateResult {
  const { field, problem } = input;
  const label = html`<label
    class="field-label ${field.required ? 'required' : ''}"
    for="field-${field.name}"
    >${field.label}</label
  >`;
  return html`<div class="field">
    ${field.type === 'lookup' ? lookupPicker(host, input) : html`${label}${control(host, input)}`}
    ${problem ? html`<p class="field-error" id="problem" role="alert">${problem}</p>` : nothing}
  </div>`;
}

function control(
  host: BaseElement,
  { field, record, problem, onChange }: FieldInput,
): TemplateResult {
  const id = `field-${field.name}`;
  const initial = record?.fields[field.name] ?? '';
  const text = String(initial);
  const described = problem ? 'problem' : nothing;
  const onInput = (event: Event): void => {
    const typed = valueOf(event);
    if (typed === '') onChange(null);
    else onChange(field.type === 'number' ? Number(typed) : typed);
  };

  if (field.type === 'checkbox') {
    return html`<input
      id=${id}
      type="checkbox"
      ?checked=${initial === true}
      @change=${(event: Event) => onChange(isChecked(event))}
    />`;
  }
  if (field.values) {
    const values = new Set([...field.values, text].filter(Boolean));
    return html`<select
      id=${id}
      class="input"
      ?required=${field.required}
      aria-invalid=${Boolean(problem)}
      aria-describedby=${described}
      @change=${onInput}
    >
      <option value="">${host.t(labels.none)}</option>
      ${[...values].map((value) => html`<option value=${value} ?selected=${value === text}>${value}</option>`)}
    </select>`;
  }
  // An input would drop the line breaks of imported text.
  if (text.includes('\n')) {
    return html`<textarea
      id=${id}
      class="input"
      rows="4"
      ?required=${field.required}
      aria-invalid=${Boolean(problem)}
      aria-describedby=${described}
      .value=${text}
      @input=${onInput}
    ></textarea>`;
  }
  return html`<input
    id=${id}
    class="input"
    type=${field.type}
    step="any"
    autocomplete="off"
    ?required=${field.required}
    aria-invalid=${Boolean(problem)}
    aria-describedby=${described}
    .value=${text}
    @input=${onInput}
  />`;
}

function lookupPicker(host: BaseElement, { field, record, onChange }: FieldInput): TemplateResult {
  const current = record?.lookups[field.name];
  const search: OptionSearch = async (q, signal) => {
    if (!q && !field.object) return [];
    const query = { q, limit: LOOKUP_MATCHES };
    const { records } = await (field.object
      ? listRecords(host.client, field.object, query, { signal })
      : searchEverything(host.client, query, { signal }));
    return records.map(({ id, name }) => ({ value: id, label: name }));
  };
  return html`<fileward-combobox
    id="field-${field.name}"
    label=${field.label}
    .search=${search}
    .options=${current ? [{ value: current.id, label: current.name }] : []}
    .value=${guard([], () => (current ? [current.id] : []))}
    @change=${(event: CustomEvent<{ value: string[] }>) => onChange(event.detail.value[0] ?? null)}
  ></fileward-combobox>`;
}

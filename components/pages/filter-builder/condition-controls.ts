import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Label } from '../../client/catalog.js';
import type { BaseElement } from '../../ui/base-element.js';
import '../../ui/combobox/combobox.js';
import { valueOf } from '../../ui/dom.js';
import {
  attributeOf,
  attributesFor,
  attributeText,
  constantsOf,
  kindOf,
  operatorsFor,
  takesList,
  takesValue,
  withOperator,
  type Comparison,
  type FilterField,
  type Scalar,
} from './conditions.js';
import { labels } from './labels.js';

type Builder = BaseElement & {
  fields: readonly FilterField[];
  userFields?: readonly FilterField[];
};
type Choice<Value> = readonly [Value, string];

/** A `<select>` that also offers its present value, should that not be among the choices. */
export function select<Value extends string>(
  host: BaseElement,
  label: Label,
  chosen: Value,
  choices: readonly Choice<Value>[],
  choose: (value: Value) => void,
): TemplateResult {
  const isKnown = choices.some(([value]) => value === chosen);
  const shown = isKnown ? choices : [[chosen, chosen || host.t(labels.choose)], ...choices];
  return html`<select
    class="input"
    aria-label=${host.t(label)}
    @change=${(event: Event) => choose(valueOf(event) as Value)}
  >
    ${shown.map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    )}
  </select>`;
}

function parse(field: FilterField, text: string): Scalar {
  if (field.type === 'checkbox') return text === 'true';
  // What is no number stays text, so that the server can say what is wrong with it.
  return field.type === 'number' && Number.isFinite(Number(text)) ? Number(text) : text;
}

function constantControl(
  host: BaseElement,
  field: FilterField,
  comparison: Comparison,
  set: (value: Comparison['value']) => void,
): TemplateResult {
  const texts = constantsOf(comparison).map(String);
  const [text = ''] = texts;
  const values = field.values ?? [];
  const setText = (typed: string): void => set(typed === '' ? undefined : parse(field, typed));
  if (takesList(comparison.op)) {
    return html`<fileward-combobox
      label=${host.t(labels.values)}
      hide-label
      multiple
      ?allow-typed=${values.length === 0}
      .options=${values.map((value) => ({ value, label: value }))}
      .value=${texts}
      @change=${({ detail: { value } }: CustomEvent<{ value: string[] }>) =>
        set(value.length > 0 ? value.map((typed) => parse(field, typed)) : undefined)}
    ></fileward-combobox>`;
  }
  const kind = kindOf(field);
  if (kind === 'checkbox') {
    const answers = [
      ['true', host.t(labels.yes)],
      ['false', host.t(labels.no)],
    ] as const;
    return select(host, labels.value, text, answers, setText);
  }
  if (values.length > 0 && comparison.op !== 'contains') {
    const choices = values.map((value) => [value, value] as const);
    return select(host, labels.value, text, choices, setText);
  }
  // Writing a number back while it is typed would turn "1.0" into "1".
  const write = (event: Event): void => setText(valueOf(event));
  return html`<input
    class="input"
    type=${kind}
    step=${kind === 'number' ? 'any' : nothing}
    aria-label=${host.t(labels.value)}
    .value=${text}
    @input=${kind === 'text' ? write : nothing}
    @change=${kind === 'text' ? nothing : write}
  />`;
}

function operandControls(
  host: Builder,
  field: FilterField,
  comparison: Comparison,
  set: (value: Comparison['value']) => void,
): unknown[] {
  const { userFields } = host;
  const attribute = attributeOf(comparison);
  const offered = userFields ? attributesFor(field, comparison.op, userFields) : [];
  const attributes = new Set([...offered, ...(attribute ? [attribute] : [])]);
  const sources: Choice<string>[] = [
    ['', host.t(labels.constant)],
    ...[...attributes].map((name) => [name, attributeText(host, name, userFields)] as const),
  ];
  const choose = (user: string): void => set(user ? { user } : undefined);
  return [
    attributes.size > 0
      ? select(host, labels.compareWith, attribute ?? '', sources, choose)
      : nothing,
    attribute ? nothing : constantControl(host, field, comparison, set),
  ];
}

/** The field, the operator, and what the field is compared with. */
export function conditionControls(
  host: Builder,
  comparison: Comparison,
  change: (comparison: Comparison) => void,
): unknown[] {
  const { field: name, op } = comparison;
  const field = host.fields.find((other) => other.name === name) ?? { name, type: 'text' };
  const fields = host.fields.map((other) => [other.name, other.label ?? other.name] as const);
  const operators = [...new Set([...operatorsFor(field), op])].map(
    (operator) => [operator, host.t(labels[operator])] as const,
  );
  return [
    select(host, labels.field, name, fields, (chosen) => change({ field: chosen, op: 'eq' })),
    select(host, labels.operator, op, operators, (to) => change(withOperator(comparison, to))),
    takesValue(op)
      ? operandControls(host, field, comparison, (value) => change({ field: name, op, value }))
      : nothing,
  ];
}

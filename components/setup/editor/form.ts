import addIcon from '#icons/utility/add.svg';
import deleteIcon from '#icons/utility/delete.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Label } from '../../client/catalog.js';
import type { BaseElement } from '../../ui/base-element.js';
import '../../ui/combobox/combobox.js';
import type { OptionSearch } from '../../ui/combobox/combobox.js';
import { isChecked, valueOf } from '../../ui/dom.js';
import '../../ui/dual-listbox/dual-listbox.js';
import { icon } from '../../ui/icon.js';
import type { Option } from '../../ui/option.js';
import type { Binding } from './binding.js';
import { labels } from './labels.js';
import type { Org } from './org.js';

export const API_NAME_PATTERN = '(?=.{1,40}$)[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*';

/** A label of ours, or an admin's own text. */
type Text = Label | string;
type Picked = CustomEvent<{ value: string[] }>;

interface InputOptions {
  help?: Text;
  required?: boolean;
  readonly?: boolean;
  pattern?: string;
  type?: 'text' | 'number' | 'date';
  min?: number;
}

interface PickOptions {
  help?: Text;
  options?: readonly Option[];
  search?: OptionSearch;
  allowTyped?: boolean;
}

interface ListOptions<Item> {
  add: Label;
  blank: Item;
  nameOf: (item: Item) => string;
  item: (item: Binding<Item>) => unknown;
}

/** Draws the controls of a Setup form, each bound to a part of the draft. One serves one render. */
export class Form {
  private ids = 0;

  constructor(
    readonly host: BaseElement,
    readonly org: Org,
  ) {}

  t(text: Text): string {
    return typeof text === 'string' ? text : this.host.t(text);
  }

  text(label: Text, text: Binding<string>, options: InputOptions = {}): TemplateResult {
    const { type = 'text' } = options;
    // Writing a number back while it is typed would turn "1.0" into "1".
    const isTyped = type !== 'text';
    const write = (event: Event): void => text.set(valueOf(event));
    return this.field(
      label,
      options,
      (id) =>
        html`<input
          id=${id}
          class="input"
          type=${type}
          autocomplete="off"
          aria-describedby="${id}-help"
          step=${type === 'number' ? 'any' : nothing}
          min=${options.min ?? nothing}
          pattern=${options.pattern ?? nothing}
          ?required=${options.required}
          ?readonly=${options.readonly}
          .value=${text.value}
          @input=${isTyped ? nothing : write}
          @change=${isTyped ? write : nothing}
        />`,
    );
  }

  paragraph(label: Text, text: Binding<string>, options: InputOptions = {}): TemplateResult {
    return this.field(
      label,
      options,
      (id) =>
        html`<textarea
          id=${id}
          class="input"
          aria-describedby="${id}-help"
          ?required=${options.required}
          .value=${text.value}
          @input=${(event: Event) => text.set(valueOf(event))}
        ></textarea>`,
    );
  }

  /** A short list of choices. Use {@link pick} for a long one. */
  select<Value extends string>(
    label: Text,
    chosen: Binding<Value>,
    choices: readonly (readonly [NoInfer<Value>, Text])[],
    options: InputOptions = {},
  ): TemplateResult {
    const isKnown = choices.some(([value]) => value === chosen.value);
    const shown = isKnown ? choices : [[chosen.value, chosen.value] as const, ...choices];
    return this.field(
      label,
      options,
      (id) =>
        html`<select
          id=${id}
          class="input"
          aria-describedby="${id}-help"
          ?required=${options.required}
          @change=${(event: Event) => chosen.set(valueOf(event) as Value)}
        >
          ${shown.map(
            ([value, text]) =>
              html`<option value=${value} .selected=${live(value === chosen.value)}>
                ${this.t(text)}
              </option>`,
          )}
        </select>`,
    );
  }

  checkbox(label: Text, checked: Binding<boolean>, help?: Text): TemplateResult {
    const id = this.nextId();
    return html`<div class="check">
      <label class="choice">
        <input
          type="checkbox"
          aria-describedby="${id}-help"
          .checked=${live(checked.value)}
          @change=${(event: Event) => checked.set(isChecked(event))}
        />
        ${this.t(label)}
      </label>
      ${this.help(id, help)}
    </div>`;
  }

  /** One value from a searchable list; empty text for none. */
  pick(label: Text, picked: Binding<string>, options: PickOptions): TemplateResult {
    const list = picked.map(picked.value ? [picked.value] : [], ([first = '']) => first);
    return this.combobox(label, list, options, false);
  }

  pickMany(label: Text, picked: Binding<string[]>, options: PickOptions): TemplateResult {
    return this.combobox(label, picked, options, true);
  }

  dualList(label: Text, picked: Binding<string[]>, options: readonly Option[]): TemplateResult {
    return html`<fileward-dual-listbox
      label=${this.t(label)}
      selected-label=${this.t(label)}
      .options=${options}
      .value=${picked.value}
      @change=${({ detail }: Picked) => picked.set(detail.value)}
    ></fileward-dual-listbox>`;
  }

  /** Controls side by side, where there is room. */
  columns(...controls: unknown[]): TemplateResult {
    return html`<div class="columns">${controls}</div>`;
  }

  group(label: Text, content: unknown): TemplateResult {
    return html`<fieldset>
      <legend>${this.t(label)}</legend>
      <div class="stack">${content}</div>
    </fieldset>`;
  }

  /** Items that the user adds and removes, each with controls of its own. */
  list<Item>(label: Text, items: Binding<Item[]>, options: ListOptions<Item>): TemplateResult {
    const id = this.nextId();
    const change = async (changed: Item[], focused: string): Promise<void> => {
      items.set(changed);
      await this.host.updateComplete;
      this.host.renderRoot.querySelector<HTMLElement>(focused)?.focus();
    };
    const rows = items.value.map((item, index) => {
      const name = options.nameOf(item) || this.host.t(labels.item, { number: index + 1 });
      return html`<div class="item" role="group" aria-label=${name}>
        <div class="stack grow">
          ${options.item(items.map(item, (changed) => items.value.with(index, changed)))}
        </div>
        <button
          type="button"
          class="icon-button"
          aria-label=${this.host.t(labels.removeItem, { name })}
          @click=${() => change(items.value.toSpliced(index, 1), `#${id}-add`)}
        >
          ${icon(deleteIcon)}
        </button>
      </div>`;
    });
    const add = (): unknown =>
      change([...items.value, options.blank], `#${id} > :last-child input`);
    return this.group(
      label,
      html`<div id=${id} class="stack" ?hidden=${rows.length === 0}>${rows}</div>
        <div>
          <button id="${id}-add" type="button" class="button" @click=${add}>
            ${icon(addIcon)} ${this.t(options.add)}
          </button>
        </div>`,
    );
  }

  private combobox(
    label: Text,
    picked: Binding<string[]>,
    { help, options = [], search, allowTyped }: PickOptions,
    multiple: boolean,
  ): TemplateResult {
    return html`<div class="field">
      <fileward-combobox
        label=${this.t(label)}
        ?multiple=${multiple}
        ?allow-typed=${allowTyped}
        .options=${options}
        .search=${search}
        .value=${picked.value}
        @change=${({ detail }: Picked) => picked.set(detail.value)}
      ></fileward-combobox>
      ${this.help(this.nextId(), help)}
    </div>`;
  }

  private field(
    label: Text,
    { help, required }: InputOptions,
    control: (id: string) => TemplateResult,
  ): TemplateResult {
    const id = this.nextId();
    return html`<div class="field">
      <label class="field-label ${required ? 'required' : ''}" for=${id}>${this.t(label)}</label>
      ${control(id)} ${this.help(id, help)}
    </div>`;
  }

  private help(id: string, help?: Text): TemplateResult {
    return html`<p id="${id}-help" class="field-help" ?hidden=${!help}>${help && this.t(help)}</p>`;
  }

  private nextId(): string {
    return `control-${++this.ids}`;
  }
}

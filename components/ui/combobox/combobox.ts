import checkIcon from '#icons/utility/check.svg';
import closeIcon from '#icons/utility/close.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { delay } from '../../client/poll.js';
import { announce } from '../announce.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { consume, valueOf } from '../dom.js';
import { icon } from '../icon.js';
import { indexAfterKey } from '../keyboard.js';
import { common } from '../labels.js';
import { matchingOptions, type Option } from '../option.js';
import { labels } from '../picker-labels.js';
import { showPopup } from '../popup.js';
import { formStyles } from '../styles/form.js';
import { popupStyles } from '../styles/popup.js';
import { styles } from './combobox.styles.js';

export type OptionSearch = (query: string, signal: AbortSignal) => Promise<readonly Option[]>;

const MOST_SHOWN = 100;
const TYPING_PAUSE = 150;

/**
 * Picks one or several values from options that are given, or searched for as the user types.
 *
 * @fires {CustomEvent<{ value: string[] }>} change
 */
@define('fileward-combobox')
export class Combobox extends BaseElement {
  static override styles = [formStyles, popupStyles, styles];

  @property() label = '';
  @property({ type: Boolean, attribute: 'hide-label' }) hideLabel = false;
  @property() placeholder = '';
  @property({ type: Boolean }) multiple = false;
  @property({ type: Boolean }) disabled = false;
  /** Also accepts what the user types as a value. */
  @property({ type: Boolean, attribute: 'allow-typed' }) allowTyped = false;
  @property({ attribute: false }) value: readonly string[] = [];
  /** The choices. With `search`, they only supply the labels of the initial value. */
  @property({ attribute: false }) options: readonly Option[] = [];
  @property({ attribute: false }) search?: OptionSearch;

  @state() private query = '';
  @state() private open = false;
  @state() private active = -1;
  @query('input') private input!: HTMLInputElement;
  @query('.popup') private popup!: HTMLElement;

  private readonly pickedLabels = new Map<string, string>();
  private hidePopup?: () => void;

  private readonly found = new Task(this, {
    args: () => [this.query, this.open] as const,
    task: async ([query, open], { signal }) => {
      if (!open || !this.search) return [];
      if (query) await delay(TYPING_PAUSE, signal);
      return this.search(query.trim(), signal);
    },
  });

  override focus(options?: FocusOptions): void {
    this.input.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.open = false;
  }

  private get candidates(): readonly Option[] {
    if (!this.search) return matchingOptions(this.options, this.query);
    // Results for an earlier query must not be picked by a quick Enter.
    return this.found.status === TaskStatus.COMPLETE ? (this.found.value ?? []) : [];
  }

  private get choices(): readonly Option[] {
    const shown = this.candidates.slice(0, MOST_SHOWN);
    const text = this.query.trim();
    if (!this.allowTyped || !text || shown.some(({ value }) => value === text)) return shown;
    return [{ value: text, label: this.t(labels.useTyped, { text }) }, ...shown];
  }

  private labelOf(value: string): string {
    const given = this.options.find((option) => option.value === value);
    return given?.label ?? this.pickedLabels.get(value) ?? value;
  }

  private change(value: readonly string[]): void {
    this.value = value;
    this.dispatchEvent(new CustomEvent('change', { detail: { value } }));
  }

  private pick(option: Option): void {
    if (this.candidates.includes(option)) this.pickedLabels.set(option.value, option.label);
    // A second pick from the full list undoes the first; typing a value again never removes it.
    const undoes = this.multiple && !this.query && this.value.includes(option.value);
    if (this.query || !this.multiple) this.close();
    if (undoes) return this.unpick(option.value);
    this.change(this.multiple ? [...new Set([...this.value, option.value])] : [option.value]);
    announce(this, this.t(labels.added, { name: this.labelOf(option.value) }));
  }

  private unpick(value: string): void {
    this.change(this.value.filter((other) => other !== value));
    announce(this, this.t(labels.removed, { name: this.labelOf(value) }));
    this.focus();
  }

  private close(): void {
    this.open = false;
    this.query = '';
    this.active = -1;
  }

  private onInput(event: Event): void {
    this.query = valueOf(event);
    this.open = true;
    this.active = 0;
  }

  /** A typed value counts even if the user goes straight on to Save. */
  private onBlur(): void {
    const text = this.query.trim();
    if (this.allowTyped && text) this.pick({ value: text, label: text });
    this.close();
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { choices } = this;
    const last = this.value.at(-1);
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      consume(event);
      this.open = true;
      this.active = indexAfterKey(event.key, this.active, choices.length, { wrap: true }) ?? 0;
    } else if (event.key === 'Enter' && this.open) {
      consume(event);
      const choice = choices[this.active];
      if (choice) this.pick(choice);
    } else if (event.key === 'Escape' && this.open) {
      consume(event);
      this.close();
    } else if (event.key === 'Backspace' && !this.query && !event.repeat && last !== undefined) {
      this.unpick(last);
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('open')) {
      this.hidePopup?.();
      this.popup.style.inlineSize = `${this.input.offsetWidth}px`;
      this.hidePopup = this.open ? showPopup(this.popup, this.input, 'bottom-start') : undefined;
    }
    if (changed.has('active')) {
      this.popup.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
    }
  }

  protected override render(): TemplateResult {
    const choices = this.open ? this.choices : [];
    return html`
      <div class="field">
        <label class=${this.hideLabel ? 'visually-hidden' : 'field-label'} for="input">
          ${this.label}
        </label>
        <div class="with-icon">
          ${icon(searchIcon)}
          <input
            id="input"
            class="input"
            role="combobox"
            aria-label=${this.label}
            autocomplete="off"
            aria-autocomplete="list"
            aria-controls="options"
            aria-describedby="picked"
            aria-expanded=${choices.length > 0}
            aria-activedescendant=${choices[this.active] ? `option-${this.active}` : nothing}
            placeholder=${this.placeholder || nothing}
            ?disabled=${this.disabled}
            .value=${live(this.query)}
            @input=${this.onInput}
            @keydown=${this.onKeyDown}
            @click=${() => (this.open = true)}
            @blur=${this.onBlur}
          />
        </div>
        <ul id="picked" class="plain-list" ?hidden=${this.value.length === 0}>
          ${this.value.map((value) => this.renderPill(value))}
        </ul>
      </div>
      <div class="popup" popover="manual" @mousedown=${consume}>
        <div
          id="options"
          role="listbox"
          tabindex="-1"
          aria-label=${this.label}
          aria-multiselectable=${this.multiple}
          ?hidden=${choices.length === 0}
        >
          ${choices.map((option, index) => this.renderOption(option, index))}
        </div>
        <p class="note" role="status">${this.open ? this.note(choices) : nothing}</p>
      </div>
    `;
  }

  private note(choices: readonly Option[]): string | typeof nothing {
    if (this.search && this.found.status === TaskStatus.PENDING) return this.t(common.loading);
    if (this.found.status === TaskStatus.ERROR) return this.errorText(this.found.error);
    if (this.candidates.length > MOST_SHOWN) return this.t(labels.keepTyping);
    if (choices.length > 0) return nothing;
    return this.t(this.allowTyped ? labels.typeValue : common.noMatches);
  }

  private renderOption(option: Option, index: number): TemplateResult {
    // eslint-disable-next-line lit-a11y/click-events-have-key-events -- the input handles the keys
    return html`<div
      id="option-${index}"
      class="option ${index === this.active ? 'active' : ''}"
      role="option"
      aria-selected=${this.value.includes(option.value)}
      @click=${() => this.pick(option)}
    >
      ${icon(checkIcon, { class: 'small' })}
      <span class="grow">${option.label} <small>${option.description}</small></span>
    </div>`;
  }

  private renderPill(value: string): TemplateResult {
    const name = this.labelOf(value);
    return html`<li class="pill">
      <span class="truncate">${name}</span>
      <button
        class="icon-button small bare"
        aria-label=${this.t(labels.removeItem, { name })}
        ?disabled=${this.disabled}
        @click=${() => this.unpick(value)}
      >
        ${icon(closeIcon)}
      </button>
    </li>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-combobox': Combobox;
  }
}

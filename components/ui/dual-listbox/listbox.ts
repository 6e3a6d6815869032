import searchIcon from '#icons/utility/search.svg';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { consume, valueOf } from '../dom.js';
import { icon } from '../icon.js';
import { indexAfterKey, Typeahead } from '../keyboard.js';
import { common } from '../labels.js';
import { matchingOptions, type Option } from '../option.js';
import { labels } from '../picker-labels.js';
import { formStyles } from '../styles/form.js';
import { listboxStyles, ROW_HEIGHT, VISIBLE_ROWS } from './dual-listbox.styles.js';

const SPARE_ROWS = 12;

/**
 * One side of a dual listbox. Only the rows near the viewport are in the DOM.
 *
 * @fires transfer - The user pressed Enter or double-clicked.
 * @fires highlight - The highlighted options changed.
 */
@define('fileward-listbox')
export class Listbox extends BaseElement {
  static override styles = [formStyles, listboxStyles];

  @property() label = '';
  @property({ attribute: false }) options: readonly Option[] = [];

  @state() private query = '';
  @state() private active = 0;
  @state() private firstVisible = 0;
  @state() private marked: ReadonlySet<string> = new Set();
  @query('[role=listbox]') private list!: HTMLElement;

  private shown: readonly Option[] = [];
  private rangeStart = 0;
  private readonly typeahead = new Typeahead();

  /** The highlighted values that the search has not hidden. */
  get highlighted(): string[] {
    return this.shown.map(({ value }) => value).filter((value) => this.marked.has(value));
  }

  override focus(options?: FocusOptions): void {
    this.list.focus(options);
  }

  private mark(options: readonly Option[]): void {
    this.marked = new Set(options.map(({ value }) => value));
  }

  private toggle(index: number): void {
    const value = this.shown[index]?.value;
    if (value === undefined) return;
    const marked = new Set(this.marked);
    if (!marked.delete(value)) marked.add(value);
    this.marked = marked;
    this.active = this.rangeStart = index;
  }

  private moveTo(index: number, extendsRange: boolean): void {
    this.active = index;
    if (extendsRange) {
      const { rangeStart } = this;
      this.mark(this.shown.slice(Math.min(rangeStart, index), Math.max(rangeStart, index) + 1));
    } else this.rangeStart = index;
    const top = index * ROW_HEIGHT;
    const lowest = top - (VISIBLE_ROWS - 1) * ROW_HEIGHT;
    this.list.scrollTop = Math.max(lowest, Math.min(top, this.list.scrollTop));
    this.onScroll();
  }

  /** With nothing highlighted, Enter means the option that the user is on. */
  private transfer(): void {
    if (this.highlighted.length === 0) this.mark(this.shown.slice(this.active, this.active + 1));
    this.dispatchEvent(new CustomEvent('transfer'));
  }

  private onKeyDown(event: KeyboardEvent): void {
    const typed = this.typeahead.find(event, this.shown, this.active);
    const next = indexAfterKey(event.key, this.active, this.shown.length, { page: VISIBLE_ROWS });
    if (typed !== undefined) this.moveTo(typed, false);
    else if (next !== undefined) this.moveTo(next, event.shiftKey);
    else if (event.key === ' ') this.toggle(this.active);
    else if (event.key === 'Enter') this.transfer();
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) this.mark(this.shown);
    else return;
    consume(event);
  }

  private onSearchKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
    consume(event);
    if (event.key === 'Enter' && this.shown.length === 1) this.transfer();
    else this.focus();
  }

  private onSearch(event: Event): void {
    this.query = valueOf(event);
    this.moveTo(0, false);
  }

  private indexAt(event: Event): number {
    const row = (event.target as Element).closest<HTMLElement>('.option');
    return Number(row?.dataset.index ?? -1);
  }

  private onClick(event: MouseEvent): void {
    const index = this.indexAt(event);
    if (index < 0) return;
    if (event.shiftKey) this.moveTo(index, true);
    else this.toggle(index);
  }

  private onDoubleClick(event: MouseEvent): void {
    const option = this.shown[this.indexAt(event)];
    if (!option) return;
    this.mark([option]);
    this.transfer();
  }

  private onScroll(): void {
    this.firstVisible = Math.floor(this.list.scrollTop / ROW_HEIGHT);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('options')) this.mark(this.options.filter((o) => this.marked.has(o.value)));
    if (changed.has('options') || changed.has('query')) {
      this.shown = matchingOptions(this.options, this.query);
      this.active = Math.max(0, Math.min(this.active, this.shown.length - 1));
      this.rangeStart = this.active;
    }
  }

  protected override updated(changed: PropertyValues): void {
    // Set through the CSSOM, which a strict content security policy allows.
    this.list.style.setProperty('--rows', String(this.shown.length));
    for (const row of this.list.querySelectorAll<HTMLElement>('.option')) {
      row.style.setProperty('--row', row.dataset.index ?? '');
    }
    if (changed.has('marked') || changed.has('query')) this.dispatchEvent(new Event('highlight'));
  }

  protected override render(): TemplateResult {
    const { shown, active, firstVisible } = this;
    const isNear = (index: number): boolean =>
      index >= firstVisible - SPARE_ROWS && index <= firstVisible + VISIBLE_ROWS + SPARE_ROWS;
    const rows = [...shown.entries()].filter(([index]) => index === active || isNear(index));
    return html`
      <div class="field">
        <div class="field-label">
          <span id="label">${this.label}</span> (${this.locale.number(this.options.length)})
        </div>
        <div class="with-icon">
          ${icon(searchIcon)}
          <input
            class="input"
            type="search"
            placeholder=${this.t(common.search)}
            aria-label=${this.t(labels.searchIn, { list: this.label })}
            @input=${this.onSearch}
            @keydown=${this.onSearchKeyDown}
          />
        </div>
        <div class="frame">
          <div
            role="listbox"
            tabindex="0"
            aria-multiselectable="true"
            aria-labelledby="label"
            aria-describedby="help"
            aria-activedescendant=${shown.length ? `option-${active}` : nothing}
            @keydown=${this.onKeyDown}
            @click=${this.onClick}
            @dblclick=${this.onDoubleClick}
            @scroll=${this.onScroll}
          >
            ${repeat(
              rows,
              ([, option]) => option.value,
              ([index, option]) => this.renderOption(option, index),
            )}
          </div>
          <p class="note muted" role="status">
            ${shown.length ? nothing : this.t(this.query ? common.noMatches : labels.empty)}
          </p>
        </div>
        <span id="help" hidden>${this.t(labels.listHelp)}</span>
      </div>
    `;
  }

  private renderOption(option: Option, index: number): TemplateResult {
    return html`<div
      id="option-${index}"
      class="option truncate ${index === this.active ? 'active' : ''}"
      role="option"
      data-index=${index}
      title=${option.label}
      aria-selected=${this.marked.has(option.value)}
      aria-posinset=${index + 1}
      aria-setsize=${this.shown.length}
    >
      ${option.label} <small>${option.description}</small>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-listbox': Listbox;
  }
}

import fileIcon from '#icons/standard/file.svg';
import recordIcon from '#icons/standard/record.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task, TaskStatus } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { delay } from '../../client/poll.js';
import { search } from '../../client/search.js';
import { define } from '../../ui/define.js';
import { consume, valueOf } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { indexAfterKey } from '../../ui/keyboard.js';
import { formStyles } from '../../ui/styles/form.js';
import { popupStyles } from '../../ui/styles/popup.js';
import { filesHref, objectLabel, recordHref } from '../addresses.js';
import { ConsoleElement } from '../console-element.js';
import { labels } from '../labels.js';
import { href, navigate } from '../route.js';

interface Suggestion {
  address: string;
  text: string;
  detail?: string;
  icon: TemplateResult;
}

const TYPING_PAUSE = 200;
const SUGGESTIONS_PER_KIND = 4;

const styles = css`
  :host {
    position: relative;
  }
  .popup {
    position: absolute;
    z-index: 2;
    inset: calc(100% + 2px) 0 auto;
  }
  .option {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding: 0.375rem 0.75rem;
    cursor: pointer;
  }
  .option:is(:hover, [aria-selected='true']) {
    background: var(--fw-brand-tint);
  }
`;

/** Suggests records and files while the user types. Enter opens the full results. */
@define('fileward-global-search')
export class GlobalSearch extends ConsoleElement {
  static override styles = [formStyles, popupStyles, styles];

  @property() text = '';

  @state() private open = false;
  @state() private active = 0;

  private readonly found = new Task(this, {
    args: () => [this.open && this.text.trim()] as const,
    task: async ([q], { signal }) => {
      if (!q) return undefined;
      await delay(TYPING_PAUSE, signal);
      return search(this.client, { q, limit: SUGGESTIONS_PER_KIND }, { signal });
    },
  });

  private get suggestions(): Suggestion[] {
    const q = this.text.trim();
    if (!q || !this.open) return [];
    const all = href('/search', { q });
    const { records = [], files = [] } =
      (this.found.status === TaskStatus.COMPLETE && this.found.value) || {};
    return [
      { address: all, text: this.t(labels.showAllResults, { text: q }), icon: icon(searchIcon) },
      ...records.map((record) => ({
        address: recordHref(record.id),
        text: record.name,
        detail: objectLabel(this.shell, record.object),
        icon: icon(recordIcon, { class: 'tile medium' }),
      })),
      ...files.map((file) => ({
        address: file.recordId ? filesHref(file.recordId) : all,
        text: file.title,
        detail: this.t(labels.file),
        icon: icon(fileIcon, { class: 'tile medium' }),
      })),
    ];
  }

  private go({ address }: Suggestion): void {
    this.open = false;
    navigate(address);
  }

  private onInput(event: Event): void {
    this.text = valueOf(event);
    this.open = true;
    this.active = 0;
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !/^(ArrowUp|ArrowDown|Enter|Escape)$/.test(event.key)) return;
    consume(event);
    if (!this.open) this.active = 0;
    this.open = event.key !== 'Escape';
    const { suggestions, active } = this;
    if (event.key === 'Enter' && suggestions[active]) this.go(suggestions[active]);
    this.active = indexAfterKey(event.key, active, suggestions.length, { wrap: true }) ?? 0;
  }

  protected override render(): TemplateResult {
    const { suggestions } = this;
    const name = this.t(labels.searchEverything);
    return html`<div role="search">
      <div class="with-icon">
        ${icon(searchIcon)}
        <input
          class="input"
          role="combobox"
          aria-label=${name}
          placeholder=${name}
          autocomplete="off"
          enterkeyhint="search"
          aria-autocomplete="list"
          aria-controls="suggestions"
          aria-expanded=${suggestions.length > 0}
          aria-activedescendant=${suggestions[this.active] ? `option-${this.active}` : nothing}
          .value=${live(this.text)}
          @input=${this.onInput}
          @keydown=${this.onKeyDown}
          @blur=${() => (this.open = false)}
        />
      </div>
      <div
        id="suggestions"
        class="popup"
        role="listbox"
        tabindex="-1"
        aria-label=${name}
        ?hidden=${suggestions.length === 0}
        @mousedown=${consume}
      >
        ${suggestions.map((suggestion, index) => this.renderSuggestion(suggestion, index))}
      </div>
    </div>`;
  }

  private renderSuggestion(suggestion: Suggestion, index: number): TemplateResult {
    // eslint-disable-next-line lit-a11y/click-events-have-key-events -- the input handles the keys
    return html`<div
      id="option-${index}"
      class="option"
      role="option"
      aria-selected=${index === this.active}
      @click=${() => this.go(suggestion)}
    >
      ${suggestion.icon} <span class="grow truncate">${suggestion.text}</span>
      <span class="muted">${suggestion.detail}</span>
    </div>`;
  }
}

import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { hasStatus } from '../../client/api-error.js';
import { getFilterOptions, type PageFilter } from '../../client/pages.js';
import { formatValue } from '../../records/field-value.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { valueOf } from '../../ui/dom.js';
import { formStyles } from '../../ui/styles/form.js';
import { labels } from './labels.js';

/**
 * One page filter, offering the values that occur in the rows the user can see.
 *
 * @fires {CustomEvent<string>} choose - Empty text for all values.
 */
@define('fileward-page-filter')
export class FilterSelect extends BaseElement {
  static override styles = formStyles;

  @property() pageName = '';
  @property({ attribute: false }) filter!: PageFilter;
  @property() value = '';

  private readonly options = new Task(this, {
    args: () =>
      [this.client, this.pageName, this.filter.name, JSON.stringify(this.filter)] as const,
    task: ([client, page, name], { signal }) => getFilterOptions(client, page, name, { signal }),
  });

  protected override render(): TemplateResult {
    const { values = [], type, truncated } = this.options.value ?? {};
    const choices = new Map([['', this.t(labels.all)]]);
    for (const value of values) choices.set(String(value), formatValue(this, type, value));
    // A shared link may name a value that is not in this user's rows.
    if (!choices.has(this.value)) choices.set(this.value, this.value);
    return html`<div class="field">
      <label class="field-label" for="choice">${this.filter.label || this.filter.name}</label>
      <select
        id="choice"
        class="input"
        aria-describedby="note"
        @change=${(event: Event) => this.emit('choose', valueOf(event))}
      >
        ${[...choices].map(
          ([value, text]) =>
            html`<option value=${value} .selected=${live(value === this.value)}>${text}</option>`,
        )}
      </select>
      ${this.renderNote(truncated ? values.length : undefined)}
    </div>`;
  }

  private renderNote(count?: number): unknown {
    const { error } = this.options;
    if (error) {
      const text = hasStatus(error, 404) ? this.t(labels.noObject) : this.errorText(error);
      return html`<p id="note" class="field-error">${text}</p>`;
    }
    if (count === undefined) return nothing;
    return html`<p id="note" class="field-help">${this.t(labels.firstRows, { count })}</p>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page-filter': FilterSelect;
  }
}

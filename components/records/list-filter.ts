import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { FieldInfo } from '../client/records.js';
import type { Filter } from '../client/reports.js';
import { updateQuery } from '../console/route.js';
import '../pages/filter-builder/filter-builder.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { cardStyles } from '../ui/styles/card.js';
import { labels } from './labels.js';

function parseFilter(json = 'null'): Filter | null {
  try {
    return JSON.parse(json);
  } catch {
    // The address was edited. The list shows the server's reason, and here one starts afresh.
    return null;
  }
}

/** Edits a list view's filter, and puts it into the address when it is applied. */
@define('fileward-list-filter')
export class ListFilter extends BaseElement {
  static override styles = cardStyles;

  @property({ attribute: false }) fields: readonly FieldInfo[] = [];
  /** The filter in force, as JSON. */
  @property({ attribute: false }) applied?: string;

  @state() private draft: Filter | null = null;

  private apply(filter: Filter | null): void {
    this.draft = filter;
    updateQuery({ filter: filter && JSON.stringify(filter) });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('applied')) this.draft = parseFilter(this.applied);
  }

  protected override render(): TemplateResult {
    return html`<section class="card card-body stack" aria-label=${this.t(labels.filter)}>
      <fileward-filter-builder
        .fields=${this.fields}
        .value=${this.draft}
        @change=${(event: CustomEvent<{ value: Filter | null }>) => (this.draft = event.detail.value)}
      ></fileward-filter-builder>
      <div class="row">
        <button class="button brand" @click=${() => this.apply(this.draft)}>
          ${this.t(labels.applyFilter)}
        </button>
        <button class="button" @click=${() => this.apply(null)}>
          ${this.t(labels.clearFilter)}
        </button>
      </div>
    </section>`;
  }
}

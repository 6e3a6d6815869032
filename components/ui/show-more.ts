import { html, nothing } from 'lit';
import type { BaseElement } from './base-element.js';
import { labels } from './show-more-labels.js';

/** Draws a long list that is already in memory a part at a time. */
export class ShowMore {
  private limit: number;

  constructor(
    private readonly host: BaseElement,
    private readonly step = 50,
  ) {
    this.limit = step;
  }

  visible<T>(items: readonly T[]): T[] {
    return items.slice(0, this.limit);
  }

  /** The button outlives the last part, since removing it would drop the focus. */
  footer(total: number): unknown {
    if (total <= this.step) return nothing;
    const shown = Math.min(this.limit, total);
    return html`<div class="row">
      <button
        class="button small"
        type="button"
        aria-disabled=${shown === total}
        @click=${() => this.extend()}
      >
        ${this.host.t(labels.showMore)}
      </button>
      <span class="muted" role="status">${this.host.t(labels.shown, { shown, total })}</span>
    </div>`;
  }

  private extend(): void {
    this.limit *= 2;
    this.host.requestUpdate();
  }
}

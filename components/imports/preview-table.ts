import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Label } from '../client/catalog.js';
import { countChanges, type Change } from '../client/imports.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { tableStyles } from '../ui/styles/table.js';
import { tableHead } from '../ui/table-head.js';
import type { PreviewRow } from './import-kinds.js';
import { labels } from './labels.js';

const PAGE_SIZE = 50;

/** In the order in which they deserve a look. */
const CHANGES: Change[] = ['updated', 'created', 'unchanged'];
const TONES: Record<Change, string> = { updated: 'warning', created: 'success', unchanged: '' };

/** The rows of a file, each with what importing it would change. */
@define('fileward-import-preview')
export class ImportPreview extends BaseElement {
  static override styles = [
    tableStyles,
    css`
      .table-scroll {
        max-block-size: 24rem;
        border: 1px solid var(--fw-border);
        border-radius: var(--fw-radius);
      }
      thead th {
        position: sticky;
        inset-block-start: 0;
      }
      .badge {
        white-space: nowrap;
      }
    `,
  ];

  @property() label = '';
  @property({ attribute: false }) columns: Label[] = [];
  @property({ attribute: false }) rows: PreviewRow[] = [];

  @state() private limit = PAGE_SIZE;

  override render(): TemplateResult {
    const counts = countChanges(this.rows);
    const ordered = CHANGES.flatMap((change) => this.rows.filter((row) => row.change === change));
    return html`<div class="stack">
      <div class="row">
        ${CHANGES.filter((change) => counts[change] > 0).map(
          (change) =>
            html`<span class="badge ${TONES[change]}"
              >${this.t(labels.changeCount, { change: this.t(labels[change]), count: counts[change] })}</span
            >`,
        )}
      </div>
      <div class="table-scroll" role="region" aria-label=${this.label} tabindex="0">
        <table class="table">
          ${tableHead(this, [labels.change, ...this.columns])}
          <tbody>
            ${ordered.slice(0, this.limit).map((row) => this.renderRow(row))}
          </tbody>
        </table>
      </div>
      ${this.limit < ordered.length ? this.renderMore() : nothing}
    </div>`;
  }

  private renderRow({ change, cells }: PreviewRow): TemplateResult {
    return html`<tr>
      <td><span class="badge ${TONES[change]}">${this.t(labels[change])}</span></td>
      ${cells.map((cell) => html`<td><bdi>${typeof cell === 'string' ? cell : this.t(cell)}</bdi></td>`)}
    </tr>`;
  }

  private renderMore(): TemplateResult {
    return html`<div class="row">
      <span class="muted"
        >${this.t(labels.showing, { shown: this.limit, total: this.rows.length })}</span
      >
      <button class="button small" @click=${this.showMore}>${this.t(labels.showMore)}</button>
    </div>`;
  }

  private showMore(): void {
    this.limit *= 4;
    // The button is about to go.
    if (this.limit >= this.rows.length)
      this.renderRoot.querySelector<HTMLElement>('.table-scroll')?.focus();
  }
}

import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Deployment } from '../client/deployments.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { ShowMore } from '../ui/show-more.js';
import { tableStyles } from '../ui/styles/table.js';
import { differencesBetween, type Difference } from './review/differences.js';
import { labels } from './review/labels.js';

export type Change = Deployment['changes'][number];

const styles = css`
  .change {
    overflow: hidden;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
  }
  .title {
    padding: 0.5rem 0.75rem;
    overflow-wrap: anywhere;
  }
  .table {
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  .table :is(th, td) {
    padding-block: 0.25rem;
    vertical-align: baseline;
  }
  td .muted {
    display: inline-block;
  }
  @media (width < 30rem) {
    .table {
      font-size: 0.92em;
    }
    .table :is(th, td) {
      padding-inline: 0.375rem 0;
    }
  }
  del,
  ins {
    display: inline-block;
    margin-block: 1px;
    margin-inline-end: 0.25rem;
    padding-inline: 0.25rem;
    border-radius: var(--fw-radius);
    background: color-mix(in srgb, var(--tone) 14%, var(--fw-surface));
    text-decoration: none;
  }
`;

/** What a deployment changes, record by record and value by value. */
@define('fileward-metadata-diff')
export class MetadataDiff extends BaseElement {
  static override styles = [tableStyles, styles];

  @property({ attribute: false }) changes: readonly Change[] = [];

  private readonly more = new ShowMore(this, 20);

  protected override render(): TemplateResult {
    const { changes, more } = this;
    if (changes.length === 0) return html`<p class="muted">${this.t(labels.noDifferences)}</p>`;
    return html`<div class="stack">
      ${more.visible(changes).map((change) => this.renderChange(change))}
      ${more.footer(changes.length)}
    </div>`;
  }

  private renderChange({ type, name, before, after }: Change): TemplateResult {
    const [tone, kind] = !before
      ? ['success', labels.added]
      : after
        ? ['info', labels.changed]
        : ['error', labels.deleted];
    return html`<div class="change">
      <p class="title row">
        <span class="badge ${tone}">${this.t(kind)}</span>
        <strong>${(after ?? before)?.label}</strong>
        <span class="muted">${type} · ${name}</span>
      </p>
      <table class="table" aria-label="${type} ${name}">
        <thead>
          <tr>
            <th scope="col">${this.t(labels.field)}</th>
            <th scope="col">${this.t(labels.before)}</th>
            <th scope="col">${this.t(labels.after)}</th>
          </tr>
        </thead>
        <tbody>
          ${differencesBetween(before, after).map((line) => this.renderDifference(line))}
        </tbody>
      </table>
    </div>`;
  }

  private renderDifference({ path, removed, added, kept }: Difference): TemplateResult {
    const rest = (values: string[]): unknown => {
      if (kept > 0) return this.t(labels.unchangedItems, { count: kept });
      return values.length === 0 ? this.t(labels.noValue) : nothing;
    };
    return html`<tr>
      <th scope="row">${path}</th>
      <td>
        ${removed.map((value) => html`<del class="error">${value}</del>`)}
        <span class="muted">${rest(removed)}</span>
      </td>
      <td>
        ${added.map((value) => html`<ins class="success">${value}</ins>`)}
        <span class="muted">${rest(added)}</span>
      </td>
    </tr>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-metadata-diff': MetadataDiff;
  }
}

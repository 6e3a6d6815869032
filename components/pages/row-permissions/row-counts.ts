import { Task, TaskStatus } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { delay } from '../../client/poll.js';
import {
  countRows,
  type GroupRows,
  type RowCountRequest,
  type RowCounts,
} from '../../client/staging.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { errorState, spinner } from '../../ui/states.js';
import { tableStyles } from '../../ui/styles/table.js';
import { isComplete } from '../filter-builder/conditions.js';
import { labels } from './labels.js';

const TYPING_PAUSE = 250;

const styles = css`
  .table .proposed {
    background: var(--fw-brand-tint);
    font-weight: 700;
  }
`;

/** How many rows of an object each group gets, or would get with a row permission being edited. */
@define('fileward-row-counts')
export class RowCountTable extends BaseElement {
  static override styles = [tableStyles, styles];

  @property() objectLabel = '';
  @property({ attribute: false }) request!: RowCountRequest;

  private readonly counts = new Task(this, {
    args: () => [this.client, JSON.stringify(this.request)] as const,
    task: async ([client], { signal }): Promise<RowCounts | undefined> => {
      const { request } = this;
      if (request.proposal && !isComplete(request.proposal.filter)) return undefined;
      if (request.proposal) await delay(TYPING_PAUSE, signal);
      return countRows(client, request, { signal });
    },
  });

  protected override render(): TemplateResult {
    const isPending = this.counts.status === TaskStatus.PENDING;
    const heading = this.t(labels.counts, { object: this.objectLabel });
    return html`<div class="stack">
      <p><strong>${heading}</strong></p>
      <div class="stack" aria-live="polite" aria-busy=${isPending}>
        ${this.renderState(heading, isPending)}
      </div>
    </div>`;
  }

  private renderState(heading: string, isPending: boolean): TemplateResult {
    const { value: counts, error } = this.counts;
    if (error && !isPending) return errorState(this, error, () => void this.counts.run());
    if (!counts)
      return isPending ? spinner(this) : html`<p class="muted">${this.t(labels.incomplete)}</p>`;
    const { groups, total, uncounted, defaultRows } = counts;
    const table = html`<thead>
        <tr>
          <th scope="col">${this.t(labels.group)}</th>
          <th scope="col" class="numeric">${this.t(labels.members)}</th>
          <th scope="col" class="numeric">${this.t(labels.rows)}</th>
        </tr>
      </thead>
      <tbody>
        ${groups.map((group) => this.renderGroup(group, total))}
      </tbody>`;
    return html`${groups.length > 0 ? scrollingTable(heading, table) : html`<p>${this.t(labels.noGroups)}</p>`}
      <p class="muted">
        ${this.t(defaultRows === 'all' ? labels.defaultAll : labels.defaultNone)}
        ${uncounted > 0 ? this.t(labels.uncounted, { count: uncounted }) : nothing}
      </p>`;
  }

  private renderGroup(group: GroupRows, total: number): TemplateResult {
    const note = group.sampled ? labels.sampled : !group.filtered && labels.byDefault;
    return html`<tr class=${group.name === this.request.proposal?.group ? 'proposed' : ''}>
      <th scope="row">${group.label || group.name}</th>
      <td class="numeric">${this.locale.number(group.members)}</td>
      <td class="numeric">
        ${note ? html`<span class="badge">${this.t(note)}</span>` : nothing}
        ${this.rowsText(group, total)}
      </td>
    </tr>`;
  }

  private rowsText({ rows }: GroupRows, total: number): string {
    if (!rows) return this.t(labels.dependsOnUser);
    const [least, most] = [this.locale.number(rows.least), this.locale.number(rows.most)];
    return this.t(labels.rowsOf, {
      rows: least === most ? most : this.t(labels.range, { least, most }),
      total: this.locale.number(total),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-row-counts': RowCountTable;
  }
}

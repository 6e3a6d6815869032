import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { hasStatus } from '../../client/api-error.js';
import { getTileData, type DataTile, type PageRequest } from '../../client/pages.js';
import type { ReportResult } from '../../client/reports.js';
import { formatValue } from '../../records/field-value.js';
import '../../reports/chart.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { errorState, spinner } from '../../ui/states.js';
import { tableStyles } from '../../ui/styles/table.js';
import { labels } from './labels.js';
import { titleOf } from './part-title.js';

const FIGURE_FORMAT = { maximumFractionDigits: 2 };

const styles = css`
  .figure {
    font-size: 2.4em;
    font-variant-numeric: tabular-nums;
    font-weight: 300;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .loading {
    padding: 0.25rem;
  }
  .note {
    margin-block-start: 0.5rem;
  }
  .table td {
    white-space: nowrap;
  }
  fileward-chart {
    --chart-height: 15rem;
  }
`;

/** The figure, chart or table of one tile. */
@define('fileward-tile-data')
export class TileData extends BaseElement {
  static override styles = [tableStyles, styles];

  @property({ attribute: false }) page!: PageRequest;
  @property({ attribute: false }) tile!: DataTile;

  private readonly data = new Task(this, {
    args: () => [this.client, JSON.stringify([this.page, this.tile])] as const,
    task: ([client], { signal }) => getTileData(client, this.page, this.tile.id, { signal }),
  });

  /** Reads the data anew. */
  refresh(): void {
    void this.data.run();
  }

  protected override render(): unknown {
    return this.data.render({
      pending: () => spinner(this),
      complete: (result) => this.renderResult(result),
      error: (error) =>
        hasStatus(error, 404)
          ? html`<p class="muted">${this.t(labels.noObject)}</p>`
          : errorState(this, error, () => this.refresh()),
    });
  }

  private renderResult(result: ReportResult): TemplateResult {
    const { tile } = this;
    const { rows, truncated } = result;
    if (tile.kind === 'figure') {
      const value = rows[0]?.[0];
      const text = typeof value === 'number' ? this.locale.number(value, FIGURE_FORMAT) : '–';
      return html`<p class="figure">${text}</p>`;
    }
    if (rows.length === 0) return html`<p class="muted">${this.t(labels.noRows)}</p>`;
    const note = html`<p class="note muted">
      ${this.t(labels.firstRows, { count: rows.length })}
    </p>`;
    return html`${tile.kind === 'chart' ? this.renderChart(tile.chart, result) : this.renderTable(result)}
    ${truncated ? note : nothing}`;
  }

  private renderChart(type: 'bar' | 'line', { columns, rows }: ReportResult): TemplateResult {
    const label = titleOf(this, this.tile);
    const categories = rows.map(
      ([value]) => formatValue(this, columns[0]?.type, value) || this.t(labels.blank),
    );
    const values = rows.map(([, value]) => (typeof value === 'number' ? value : null));
    return html`<fileward-chart
      type=${type}
      label=${label}
      .categories=${categories}
      .series=${[{ label, values }]}
    ></fileward-chart>`;
  }

  private renderTable({ columns, rows }: ReportResult): TemplateResult {
    const classes = columns.map(({ type }) => (type === 'number' ? 'numeric' : ''));
    const cells = (row: ReportResult['rows'][number]): unknown =>
      columns.map(
        ({ type }, at) => html`<td class=${classes[at]}>${formatValue(this, type, row[at])}</td>`,
      );
    return scrollingTable(
      titleOf(this, this.tile),
      html`<thead>
          <tr>
            ${columns.map(({ label }, at) => html`<th scope="col" class=${classes[at]}>${label}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${cells(row)}
              </tr>`,
          )}
        </tbody>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-tile-data': TileData;
  }
}

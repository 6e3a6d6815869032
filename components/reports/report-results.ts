import rowsIcon from '#icons/utility/rows.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldInfo, Value } from '../client/records.js';
import type { ReportColumn, ReportResult } from '../client/reports.js';
import { formatValue } from '../records/field-value.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { scrollingTable } from '../ui/scrolling-table.js';
import { ShowMore } from '../ui/show-more.js';
import { alertBox, emptyState } from '../ui/states.js';
import { tableStyles } from '../ui/styles/table.js';
import { aggregateName } from './aggregates.js';
import './chart.js';
import type { ChartSeries, ChartType } from './chart.js';
import { labels } from './labels.js';

const ROWS_AT_FIRST = 100;

const styles = css`
  .table-scroll {
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
  }
  .chart-title {
    font-weight: 700;
  }
  tfoot {
    background: var(--fw-surface-alt);
    font-weight: 700;
  }
`;

/** A report's chart and table. */
@define('fileward-report-results')
export class ReportResults extends BaseElement {
  static override styles = [tableStyles, styles];

  @property({ attribute: false }) result!: ReportResult;
  @property({ attribute: false }) chart: ChartType | null = null;
  /** The fields of the report's object. */
  @property({ attribute: false }) fields: readonly FieldInfo[] = [];

  private readonly more = new ShowMore(this, ROWS_AT_FIRST);

  private heading({ field, fn, label }: ReportColumn): string {
    const fieldLabel = this.fields.find(({ name }) => name === field)?.label;
    return fn ? aggregateName(this, fn, fieldLabel ?? field ?? '') : label;
  }

  private text(index: number, value?: Value): string {
    const { columns } = this.result;
    const column = columns[index];
    if (column?.fn === 'avg' && typeof value === 'number')
      return this.locale.number(value, { maximumFractionDigits: 2 });
    if (column?.fn && typeof value === 'number')
      return this.locale.number(value, { maximumFractionDigits: 8 });
    const isGroup = !column?.fn && columns.some(({ fn }) => fn);
    return value == null && isGroup ? this.t(labels.empty) : formatValue(this, column?.type, value);
  }

  protected override render(): TemplateResult {
    const { columns, rows, totals, truncated } = this.result;
    if (rows.length === 0) return emptyState({ icon: rowsIcon, heading: this.t(labels.noRows) });
    const alignment = (index: number): string =>
      columns[index]?.type === 'number' ? 'numeric' : '';
    const cell = (value: Value, index: number): TemplateResult =>
      html`<td class=${alignment(index)}>${this.text(index, value)}</td>`;
    const groups = columns.filter(({ fn }) => !fn).length;
    return html`<div class="stack">
      ${truncated ? alertBox('warning', this.t(labels.truncated, { count: rows.length })) : nothing}
      ${this.renderChart(groups)}
      ${scrollingTable(
        this.t(labels.results),
        html` <thead>
            <tr>
              ${columns.map((column, index) => html`<th scope="col" class=${alignment(index)}>${this.heading(column)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${this.more.visible(rows).map(
              (row) =>
                html`<tr>
                  ${row.map(cell)}
                </tr>`,
            )}
          </tbody>
          ${
            totals && groups > 0
              ? html`<tfoot>
                  <tr>
                    <th scope="row" colspan=${groups}>${this.t(labels.total)}</th>
                    ${totals.map(cell).slice(groups)}
                  </tr>
                </tfoot>`
              : nothing
          }`,
      )}
      ${this.more.footer(rows.length)}
    </div>`;
  }

  /** Draws the first numeric figure. A second grouping splits it into a series for each value. */
  private renderChart(groups: number): unknown {
    const { columns, rows } = this.result;
    const figure = columns.findIndex(({ fn, type }) => fn && type === 'number');
    const column = columns[figure];
    if (!this.chart || !column || groups === 0) return nothing;
    const label = this.heading(column);
    const categories = new Map<string, number>();
    const series = new Map<string, ChartSeries & { values: (number | null)[] }>();
    for (const row of rows) {
      const category = this.text(0, row[0]);
      const name = groups > 1 ? this.text(1, row[1]) : label;
      const position = categories.get(category) ?? categories.size;
      const line = series.get(name) ?? { label: name, values: [] };
      categories.set(category, position);
      series.set(name, line);
      line.values[position] = row[figure] as number | null;
    }
    return html`<p class="chart-title">${label}</p>
      <fileward-chart
        type=${this.chart}
        label=${label}
        .categories=${[...categories.keys()]}
        .series=${[...series.values()]}
      ></fileward-chart>`;
  }
}

import { Task } from '@lit/task';
import type { Chart } from 'chart.js';
import { css, html, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { errorState } from '../ui/states.js';
import type { ChartSeries, ChartType } from './draw-chart.js';

export type { ChartSeries, ChartType };

const styles = css`
  :host {
    position: relative;
    block-size: var(--chart-height, 18rem);
  }
  .frame {
    position: absolute;
    inset: 0;
    /* A canvas cannot use tokens, so they are read from here. The transition reports a new theme. */
    border: 0 solid var(--fw-border);
    color: var(--fw-text-weak);
    outline-color: var(--fw-surface);
    transition: color 1ms;
  }
`;

/** A bar, line or doughnut chart. Screen readers get the same figures as a table. */
@define('fileward-chart')
export class ChartElement extends BaseElement {
  static override styles = styles;

  @property() type: ChartType = 'bar';
  /** What the chart shows, for screen readers. */
  @property() label = '';
  @property({ attribute: false }) categories: readonly string[] = [];
  @property({ attribute: false }) series: readonly ChartSeries[] = [];

  @query('canvas') private canvas!: HTMLCanvasElement;
  @query('.frame') private frame!: HTMLElement;

  private chart?: Chart;
  private drawn?: string;

  private readonly library = new Task(this, {
    args: () => [],
    task: () => import('./draw-chart.js'),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.chart?.destroy();
    this.chart = this.drawn = undefined;
  }

  protected override updated(): void {
    if (!this.library.value || !this.isConnected) return;
    const { type, categories, series } = this;
    const { color, borderTopColor, outlineColor, fontFamily } = getComputedStyle(this.frame);
    const theme = { text: color, grid: borderTopColor, surface: outlineColor, fontFamily };
    const drawing = { type, categories, series, theme, language: this.locale.language };
    const fingerprint = JSON.stringify(drawing);
    if (fingerprint === this.drawn) return;
    this.drawn = fingerprint;
    this.chart?.destroy();
    this.chart = this.library.value.drawChart(this.canvas, drawing);
  }

  protected override render(): TemplateResult {
    if (this.library.error) return errorState(this, this.library.error);
    const figure = (value?: number | null): string =>
      value == null ? '' : this.locale.number(value);
    return html`
      <div class="frame" @transitionend=${() => this.requestUpdate()}>
        <canvas aria-hidden="true"></canvas>
      </div>
      <div class="visually-hidden">
        <table>
          <caption>
            ${this.label}
          </caption>
          <thead>
            <tr>
              <td></td>
              ${this.series.map(({ label }) => html`<th scope="col">${label}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${this.categories.map(
              (category, index) =>
                html`<tr>
                  <th scope="row">${category}</th>
                  ${this.series.map(({ values }) => html`<td>${figure(values[index])}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-chart': ChartElement;
  }
}

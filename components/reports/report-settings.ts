import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Label } from '../client/catalog.js';
import type { ObjectInfo } from '../client/records.js';
import type { ReportDefinition } from '../client/reports.js';
import { BaseElement } from '../ui/base-element.js';
import '../ui/combobox/combobox.js';
import { define } from '../ui/define.js';
import { valueOf } from '../ui/dom.js';
import type { Option } from '../ui/option.js';
import { formStyles } from '../ui/styles/form.js';
import { aggregateKey, aggregateName, possibleAggregates } from './aggregates.js';
import { labels } from './labels.js';

const CHARTS = ['bar', 'line', 'doughnut'] as const;
const COLUMNS_AT_FIRST = 5;

/** A new report lists the object's first few fields. */
export function blankReport({ name, fields }: ObjectInfo, description = ''): ReportDefinition {
  const columns = fields.slice(0, COLUMNS_AT_FIRST).map((field) => field.name);
  return {
    object: name,
    description,
    filter: null,
    groupBy: [],
    aggregates: [],
    columns,
    chart: null,
  };
}

/**
 * The controls for what a report groups, computes and draws.
 *
 * @fires {CustomEvent<ReportDefinition>} reportchange
 */
@define('fileward-report-settings')
export class ReportSettings extends BaseElement {
  static override styles = formStyles;

  @property({ attribute: false }) objects: readonly ObjectInfo[] = [];
  @property({ attribute: false }) definition!: ReportDefinition;

  private change(changes: Partial<ReportDefinition>): void {
    const next = { ...this.definition, ...changes };
    // Groups need something to show, and a chart needs groups.
    if (next.groupBy.length > 0 && next.aggregates.length === 0)
      next.aggregates = [{ fn: 'count' }];
    if (next.groupBy.length === 0) next.chart = null;
    // A deployed report may be sorted by the place of a column, which has now moved.
    if (!('chart' in changes) || 'object' in changes) delete next.sort;
    this.emit('reportchange', next);
  }

  private chooseObject(name: string): void {
    const object = this.objects.find((each) => each.name === name);
    if (object) this.change(blankReport(object, this.definition.description));
  }

  private group(...fields: string[]): void {
    this.change({ groupBy: [...new Set(fields.filter(Boolean))] });
  }

  protected override render(): TemplateResult {
    const {
      object,
      groupBy: [first = '', second = ''],
      aggregates,
      columns,
      chart,
    } = this.definition;
    const fields = this.objects.find(({ name }) => name === object)?.fields ?? [];
    const fieldOptions = fields.map(({ name, label }) => ({ value: name, label }));
    const groupings = [{ value: '', label: this.t(labels.noGrouping) }, ...fieldOptions];
    const objects = this.objects.map(({ name, label }) => ({ value: name, label }));
    const charts = [
      { value: '', label: this.t(labels.noChart) },
      ...CHARTS.map((value) => ({ value, label: this.t(labels[value]) })),
    ];
    const possible = new Map(
      [...possibleAggregates(fields), ...aggregates].map((each) => [aggregateKey(each), each]),
    );
    const figures = [...possible].map(([value, { fn, field }]) => ({
      value,
      label: aggregateName(this, fn, fields.find(({ name }) => name === field)?.label),
    }));
    return html`<div class="stack">
      ${this.renderSelect(labels.object, objects, object, (name) => this.chooseObject(name))}
      ${this.renderSelect(labels.groupBy, groupings, first, (field) => this.group(field, second))}
      ${
        first
          ? this.renderSelect(
              labels.thenBy,
              groupings.filter(({ value }) => value !== first),
              second,
              (field) => this.group(first, field),
            )
          : nothing
      }
      <div class="field">
        ${this.renderPicker(labels.figures, figures, aggregates.map(aggregateKey), (keys) => this.change({ aggregates: keys.flatMap((key) => possible.get(key) ?? []) }))}
        <p class="field-help">${this.t(labels.figuresHelp)}</p>
      </div>
      ${aggregates.length === 0 ? this.renderPicker(labels.columns, fieldOptions, columns, (columns) => this.change({ columns })) : nothing}
      ${first ? this.renderSelect(labels.chart, charts, chart ?? '', (type) => this.change({ chart: CHARTS.find((each) => each === type) ?? null })) : nothing}
    </div>`;
  }

  private renderSelect(
    label: Label,
    options: Option[],
    selected: string,
    onChange: (value: string) => void,
  ): TemplateResult {
    return html`<div class="field">
      <label class="field-label" for=${label.key}>${this.t(label)}</label>
      <select id=${label.key} class="input" @change=${(event: Event) => onChange(valueOf(event))}>
        ${options.map(({ value, label }) => html`<option value=${value} .selected=${live(value === selected)}>${label}</option>`)}
      </select>
    </div>`;
  }

  private renderPicker(
    label: Label,
    options: Option[],
    value: string[],
    onChange: (value: string[]) => void,
  ): TemplateResult {
    return html`<fileward-combobox
      multiple
      label=${this.t(label)}
      .options=${options}
      .value=${value}
      @change=${(event: CustomEvent<{ value: string[] }>) => onChange(event.detail.value)}
    ></fileward-combobox>`;
  }
}

import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { QueryResult } from '../../client/query.js';
import { recordHref } from '../../console/addresses.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { ShowMore } from '../../ui/show-more.js';
import { alertBox } from '../../ui/states.js';
import { tableStyles } from '../../ui/styles/table.js';
import { labels } from './labels.js';

const ROWS_AT_FIRST = 100;

const styles = css`
  td > a {
    white-space: nowrap;
  }
`;

/** A result's cells by column. A parent's fields become `Parent.Field`, as in the query. */
function flatten(record: object, prefix = ''): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (key === 'attributes') return [];
    return value instanceof Object ? flatten(value, `${prefix}${key}.`) : [[prefix + key, value]];
  });
}

function columnsOf(rows: Map<string, unknown>[]): string[] {
  const names = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  // An empty lookup comes as `Parent: null`, where other rows have `Parent.Field`.
  return names.filter((name) => !names.some((other) => other.startsWith(`${name}.`)));
}

/** A query's results, unformatted: here people read values in order to type them. */
@define('fileward-query-results')
export class QueryResults extends BaseElement {
  static override styles = [tableStyles, styles];

  @property({ attribute: false }) result!: QueryResult;

  private readonly more = new ShowMore(this, ROWS_AT_FIRST);

  protected override render(): TemplateResult {
    const { records, totalSize, done } = this.result;
    const rows = records.map((record) => new Map(flatten(record)));
    const columns = columnsOf(rows);
    const cell = (column: string, value: unknown): unknown =>
      /(^|\.)Id$/.test(column) && typeof value === 'string'
        ? html`<a href=${recordHref(value)}>${value}</a>`
        : String(value ?? '');
    const table = html` <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col">${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${this.more.visible(rows).map(
          (row) =>
            html`<tr>
              ${columns.map((column) => html`<td>${cell(column, row.get(column))}</td>`)}
            </tr>`,
        )}
      </tbody>`;
    return html`<div class="stack">
      <h2>${this.t(labels.count, { count: totalSize })}</h2>
      ${done ? nothing : alertBox('warning', this.t(labels.firstOnly, { count: rows.length }))}
      ${rows.length > 0 ? scrollingTable(this.t(labels.results), table) : nothing}
      ${this.more.footer(rows.length)}
    </div>`;
  }
}

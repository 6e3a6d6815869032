import { html, type TemplateResult } from 'lit';
import type { Label } from '../client/catalog.js';
import type { BaseElement } from '../ui/base-element.js';

export type Column<Row> = readonly [heading: Label, cell: (row: Row) => unknown];

/** A table whose first column names each row. It scrolls sideways where it does not fit. */
export function dataTable<Row>(
  host: BaseElement,
  name: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): TemplateResult {
  const cells = (row: Row): TemplateResult[] =>
    columns.map(([, cell], index) =>
      index === 0 ? html`<th scope="row">${cell(row)}</th>` : html`<td>${cell(row)}</td>`,
    );
  return html`<div class="table-scroll">
    <table class="table" aria-label=${name}>
      <thead>
        <tr>
          ${columns.map(([heading]) => html`<th scope="col">${host.t(heading)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${cells(row)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

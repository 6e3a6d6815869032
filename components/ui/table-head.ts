import { html, type TemplateResult } from 'lit';
import type { Label } from '../client/catalog.js';
import type { BaseElement } from './base-element.js';

/** A table's one row of column headings. */
export function tableHead(host: BaseElement, columns: readonly Label[]): TemplateResult {
  return html`<thead>
    <tr>
      ${columns.map((column) => html`<th scope="col">${host.t(column)}</th>`)}
    </tr>
  </thead>`;
}

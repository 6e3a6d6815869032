import descendingIcon from '#icons/utility/arrowdown.svg';
import ascendingIcon from '#icons/utility/arrowup.svg';
import lockIcon from '#icons/utility/lock.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { FieldInfo, HeldRecord, ObjectInfo } from '../client/records.js';
import { recordHref } from '../console/addresses.js';
import type { BaseElement } from '../ui/base-element.js';
import { icon } from '../ui/icon.js';
import { tableStyles } from '../ui/styles/table.js';
import { fieldValue } from './field-value.js';
import { labels } from './labels.js';

export interface RecordTable {
  object: ObjectInfo;
  records: readonly HeldRecord[];
  /** A field's name, with `-` before it for descending order. */
  sort?: string;
  /** Makes the column headers buttons. */
  onSort?: (sort: string) => void;
  /** Deleted records have no page to link to. */
  deleted?: boolean;
  /** The content of each row's last cell. */
  actions?: (record: HeldRecord) => unknown;
}

/** Records of one object, a field to a column. The host needs {@link recordTableStyles}. */
export function recordTable(host: BaseElement, table: RecordTable): TemplateResult {
  const { object, records, actions } = table;
  const nameField = object.fields.find(({ name }) => name === object.nameField);
  const others = object.fields.filter((field) => field !== nameField);
  const row = (record: HeldRecord): TemplateResult =>
    html`<tr>
      <th scope="row">
        ${table.deleted ? record.name : html`<a href=${recordHref(record.id)}>${record.name}</a>`}
        ${record.restricted ? icon(lockIcon, { label: host.t(labels.restricted), class: 'small muted' }) : nothing}
      </th>
      ${others.map((field) => html`<td class=${alignment(field)}>${fieldValue(host, record, field)}</td>`)}
      ${actions ? html`<td class="actions">${actions(record)}</td>` : nothing}
    </tr>`;
  return html`<div class="table-scroll">
    <table class="table records" aria-label=${object.label}>
      <thead>
        <tr>
          ${nameField ? columnHeader(nameField, table) : html`<th scope="col">${object.label}</th>`}
          ${others.map((field) => columnHeader(field, table))}
          ${actions ? html`<th scope="col"><span class="visually-hidden">${host.t(labels.actions)}</span></th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${repeat(records, ({ id }) => id, row)}
      </tbody>
    </table>
  </div>`;
}

function alignment({ type }: FieldInfo): string {
  return type === 'number' ? 'numeric' : '';
}

function columnHeader(field: FieldInfo, { sort, onSort }: RecordTable): TemplateResult {
  const { name, label } = field;
  if (!onSort) return html`<th scope="col" class=${alignment(field)}>${label}</th>`;
  const order = { [name]: 'ascending', [`-${name}`]: 'descending' }[sort ?? ''];
  return html`<th scope="col" class=${alignment(field)} aria-sort=${order ?? nothing}>
    <button class="link sort" @click=${() => onSort(sort === name ? `-${name}` : name)}>
      ${label}
      ${order ? icon(order === 'ascending' ? ascendingIcon : descendingIcon, { class: 'small' }) : nothing}
    </button>
  </th>`;
}

export const recordTableStyles = [
  tableStyles,
  css`
    .records tbody :is(th, td) {
      max-inline-size: 22rem;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .records .actions {
      inline-size: 1px;
      padding-block: 0;
    }
    .sort {
      color: inherit;
    }
  `,
];

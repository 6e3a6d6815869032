import historyIcon from '#icons/utility/clock.svg';
import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Label } from '../client/catalog.js';
import {
  getHistory,
  type HeldRecord,
  type HistoryEntry,
  type ObjectInfo,
} from '../client/records.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { Pager } from '../ui/pager.js';
import { scrollingTable } from '../ui/scrolling-table.js';
import { emptyState } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { tableStyles } from '../ui/styles/table.js';
import { tableHead } from '../ui/table-head.js';
import { formatValue } from './field-value.js';
import { labels } from './labels.js';

const PAGE_SIZE = 20;
const COLUMNS = [labels.date, labels.user, labels.field, labels.oldValue, labels.newValue];

/** Changes that are not about one field. */
const EVENTS: Record<string, Label> = {
  $created: labels.historyCreated,
  $deleted: labels.historyDeleted,
  $restored: labels.historyRestored,
  $visibility: labels.historyVisibility,
};

const styles = css`
  table {
    min-inline-size: 36rem;
  }
`;

@define('fileward-record-history')
export class RecordHistory extends BaseElement {
  static override styles = [cardStyles, tableStyles, styles];

  @property({ attribute: false }) object!: ObjectInfo;
  @property({ attribute: false }) record!: HeldRecord;

  private readonly pager = new Pager(this, {
    size: PAGE_SIZE,
    query: () => ({}),
    load: (query, signal) => getHistory(this.client, this.record.id, query, { signal }),
  });

  protected override render(): TemplateResult {
    return this.pager.render(
      ({ entries }) => entries.length,
      ({ entries }) => this.renderEntries(entries),
    );
  }

  private renderEntries(entries: HistoryEntry[]): TemplateResult {
    if (entries.length === 0)
      return emptyState({ icon: historyIcon, heading: this.t(labels.noHistory) });
    return scrollingTable(
      this.t(labels.history),
      html`${tableHead(this, COLUMNS)}
        <tbody>
          ${entries.map((entry) => this.renderEntry(entry))}
        </tbody>`,
    );
  }

  private renderEntry(entry: HistoryEntry): TemplateResult {
    const field = this.object.fields.find(({ name }) => name === entry.field);
    const event = entry.field.startsWith('$') ? EVENTS[entry.field] : undefined;
    const text = (value: HistoryEntry['oldValue']): string =>
      Array.isArray(value) ? this.locale.list(value) : formatValue(this, field?.type, value);
    return html`<tr>
      <td>${this.locale.dateTime(entry.at)}</td>
      <td>${entry.userName ?? entry.userId}</td>
      <td>${event ? this.t(event) : (field?.label ?? entry.field)}</td>
      <td>${text(entry.oldValue)}</td>
      <td>${text(entry.newValue)}</td>
    </tr>`;
  }
}

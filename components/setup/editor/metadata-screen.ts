import { Task, TaskStatus } from '@lit/task';
import { html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Label } from '../../client/catalog.js';
import type { MetadataRecord } from '../../client/deployments.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { common } from '../../ui/labels.js';
import { pageHeader } from '../../ui/page-header.js';
import { matching, searchBox } from '../../ui/search-box.js';
import { ShowMore } from '../../ui/show-more.js';
import { emptyState, errorState, spinner } from '../../ui/states.js';
import { dataTable, type Column } from '../data-table.js';
import { screenStyles } from '../screen.styles.js';
import { setupTypes } from '../types/index.js';
import { labels } from './labels.js';
import { Org } from './org.js';
import './record-editor.js';
import './record-tree.js';
import type { SetupType } from './setup-type.js';

/** Lists the records of one metadata type, and opens the editor on them. */
@define('fileward-metadata-screen')
export class MetadataScreen extends BaseElement {
  static override styles = screenStyles;

  @property() type!: keyof typeof setupTypes;
  @property({ attribute: false }) heading!: Label;
  @property({ attribute: false }) summary!: Label;

  @state() private query = '';

  private readonly more = new ShowMore(this);
  private readonly org = new Task(this, {
    args: () => [this.client, this.setupType] as const,
    task: ([client], { signal }) => Org.load(client, this.locale, signal),
  });

  private get setupType(): SetupType {
    return setupTypes[this.type];
  }

  private async edit(org: Org, name = ''): Promise<void> {
    await openDialog(this, (close) => this.renderEditor(org, name, close));
    await this.org.run();
  }

  protected override render(): TemplateResult {
    const { value: org, status, error } = this.org;
    const { icon, only } = this.setupType;
    const create = html`<button class="button brand" @click=${() => org && this.edit(org)}>
      ${this.t(labels.new)}
    </button>`;
    const retry = (): void => void this.org.run();
    return html`<div class="stack">
      ${pageHeader({
        icon,
        title: this.t(this.heading),
        summary: this.t(this.summary),
        actions: org && !only ? create : undefined,
      })}
      ${status === TaskStatus.ERROR ? errorState(this, error, retry) : this.renderContent(org)}
    </div>`;
  }

  private renderContent(org?: Org): unknown {
    const { type, only } = this.setupType;
    if (!org) return spinner(this);
    if (only) return this.renderEditor(org, only.name, () => void this.org.run());
    const records = org.all(type);
    const empty = { heading: this.t(labels.noRecords), message: this.t(labels.noRecordsHelp) };
    const list = html`<div class="toolbar row">
        ${searchBox(this.t(labels.searchList), this.query, (text) => (this.query = text))}
        <span class="muted">${this.t(labels.recordCount, { count: records.length })}</span>
      </div>
      ${this.renderRecords(org, records)}`;
    return html`<div class="card">${records.length ? list : emptyState(empty)}</div>`;
  }

  private renderEditor(org: Org, name: string, onFinish: () => void): TemplateResult {
    return html`<fileward-metadata-editor
      .setupType=${this.setupType}
      .org=${org}
      name=${name}
      @finish=${() => onFinish()}
    ></fileward-metadata-editor>`;
  }

  private renderRecords(org: Org, records: MetadataRecord[]): TemplateResult {
    const { parentOf, labelFor, columns } = this.setupType;
    if (parentOf) {
      return html`<fileward-record-tree
        label=${this.t(this.heading)}
        query=${this.query}
        .nodes=${records.map((record) => ({ ...record, parent: parentOf(record.fields) }))}
        @open=${({ detail }: CustomEvent<string>) => this.edit(org, detail)}
      ></fileward-record-tree>`;
    }
    const own = columns?.(org, this) ?? [];
    const found = matching(records, this.query, ({ name, label, fields }) => {
      const cells = own.map(([, cell]) => cell(fields));
      return [name, label, ...cells.filter((cell) => typeof cell === 'string')].join(' ');
    });
    if (found.length === 0) return emptyState({ heading: this.t(common.noMatches) });
    const shown: Column<MetadataRecord>[] = [
      [labels.label, (record) => this.renderTitle(org, record)],
      ...own.map<Column<MetadataRecord>>(([heading, cell]) => [heading, (row) => cell(row.fields)]),
    ];
    if (!labelFor) shown.splice(1, 0, [labels.apiName, ({ name }) => name]);
    return html`${dataTable(this, this.t(this.heading), shown, this.more.visible(found))}
      <div class="card-footer">${this.more.footer(found.length)}</div>`;
  }

  private renderTitle(org: Org, { name, label }: MetadataRecord): TemplateResult {
    if (this.setupType.isLocked?.(name)) {
      return html`${label} <span class="badge">${this.t(labels.shipped)}</span>`;
    }
    return html`<button class="link" @click=${() => this.edit(org, name)}>
      ${label || name}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-metadata-screen': MetadataScreen;
  }
}

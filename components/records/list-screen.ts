import recordIcon from '#icons/standard/record.svg';
import filterIcon from '#icons/utility/filterList.svg';
import refreshIcon from '#icons/utility/refresh.svg';
import rowsIcon from '#icons/utility/rows.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { path } from '../client/client.js';
import {
  exportRecords,
  listRecords,
  type HeldRecord,
  type ObjectInfo,
  type RecordQuery,
} from '../client/records.js';
import { objectHref, recordHref } from '../console/addresses.js';
import { href, navigate, updateQuery } from '../console/route.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import '../ui/menu/menu.js';
import type { MenuItem } from '../ui/menu/menu.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { Pager } from '../ui/pager.js';
import { saveResponse } from '../ui/save-response.js';
import { searchBox } from '../ui/search-box.js';
import { emptyState } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { labels } from './labels.js';
import './list-filter.js';
import { ObjectScreen } from './object-screen.js';
import { bringBackRecord, editRecord, removeRecord } from './record-actions.js';
import { recordTable, recordTableStyles } from './record-table.js';

const PAGE_SIZE = 50;
const TYPING_PAUSE = 250;

const styles = css`
  .list {
    overflow: hidden;
  }
  [role='status'].grow {
    min-inline-size: 10rem;
  }
  .search {
    flex: 0 1 15rem;
  }
`;

/** An object's list view. Its search, filter and order live in the address. */
@define('fileward-list-screen')
export class ListScreen extends ObjectScreen {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, recordTableStyles, styles];

  @state() private filtering = false;

  private typing?: ReturnType<typeof setTimeout>;

  private readonly pager = new Pager(this, {
    size: PAGE_SIZE,
    query: () => this.recordQuery,
    load: (query, signal) => listRecords(this.client, this.name, query, { signal }),
  });

  private get recordQuery(): RecordQuery {
    const given = (key: string): string | undefined => this.query.get(key) || undefined;
    const deleted = given('view') === 'deleted' || undefined;
    return { sort: given('sort'), filter: given('filter'), q: given('q'), deleted };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.typing);
  }

  private search(q: string): void {
    clearTimeout(this.typing);
    this.typing = setTimeout(() => updateQuery({ q }), TYPING_PAUSE);
  }

  private async create(object: ObjectInfo): Promise<void> {
    const created = await editRecord(this, object);
    if (created) navigate(recordHref(created.id));
  }

  private async reloadAfter(action: Promise<unknown>): Promise<void> {
    if (await action) this.pager.reload();
  }

  protected override updated(): void {
    if (this.object) this.shell.setTitle(this.object.label);
  }

  protected renderObject(object: ObjectInfo): TemplateResult {
    const { deleted, filter } = this.recordQuery;
    const title = this.t(deleted ? labels.deletedRecords : labels.allRecords);
    return html`<div class="stack">
      ${pageHeader({ icon: recordIcon, eyebrow: object.label, title, actions: this.renderActions(object), summary: this.renderToolbar(object) })}
      ${this.filtering ? html`<fileward-list-filter .fields=${object.fields} .applied=${filter}></fileward-list-filter>` : nothing}
      <div class="card list">
        ${this.pager.render(
          ({ records }) => records.length,
          ({ records }) => this.renderRecords(object, records),
        )}
      </div>
    </div>`;
  }

  private renderActions(object: ObjectInfo): TemplateResult {
    const { name, can } = object;
    const { deleted } = this.recordQuery;
    const save = (): Promise<void> =>
      saveResponse(this, exportRecords(this.client, name, this.recordQuery), `${name}.csv`);
    const otherView = html`<a
      class="button"
      href=${objectHref(name, { view: deleted ? '' : 'deleted' })}
      >${this.t(deleted ? labels.allRecords : labels.deletedRecords)}</a
    >`;
    return html`
      ${deleted || can.includes('delete') ? otherView : nothing}
      <button class="button" @click=${save}>${this.t(labels.exportCsv)}</button>
      ${can.includes('import') ? html`<a class="button" href=${href(path`/objects/${name}/import`)}>${this.t(labels.import)}</a>` : nothing}
      ${can.includes('create') ? html`<button class="button brand" @click=${() => this.create(object)}>${this.t(labels.new)}</button>` : nothing}
    `;
  }

  private renderToolbar({ fields }: ObjectInfo): TemplateResult {
    const { sort, filter, q = '' } = this.recordQuery;
    const { page } = this.pager;
    const sorted = fields.find(({ name }) => name === sort?.replace(/^-/, ''));
    const facts = [
      page && this.t(labels.count, { count: page.total }),
      sorted && this.t(labels.sortedBy, { field: sorted.label }),
      filter && this.t(labels.filtered),
    ];
    const refresh = this.t(labels.refresh);
    const filterName = this.t(labels.filter);
    return html`<div class="row">
      <span class="grow" role="status">${facts.filter(Boolean).join(' • ')}</span>
      ${searchBox(this.t(labels.searchList), q, (text) => this.search(text))}
      <button
        class="icon-button"
        aria-label=${refresh}
        title=${refresh}
        @click=${() => this.pager.reload()}
      >
        ${icon(refreshIcon)}
      </button>
      <button
        class="icon-button"
        aria-label=${filterName}
        title=${filterName}
        aria-pressed=${this.filtering}
        @click=${() => (this.filtering = !this.filtering)}
      >
        ${icon(filterIcon)}
      </button>
    </div>`;
  }

  private renderRecords(object: ObjectInfo, records: HeldRecord[]): TemplateResult {
    const { sort, deleted, filter, q } = this.recordQuery;
    if (records.length > 0) {
      const actions = (record: HeldRecord): unknown => this.renderRowActions(object, record);
      return recordTable(this, {
        object,
        records,
        sort,
        deleted,
        actions,
        onSort: (sort) => updateQuery({ sort }),
      });
    }
    if (filter || q)
      return emptyState({
        icon: rowsIcon,
        heading: this.t(common.noMatches),
        message: this.t(labels.noMatchesHelp),
      });
    return emptyState({
      icon: rowsIcon,
      heading: this.t(deleted ? labels.noDeletedRecords : labels.noRecords),
    });
  }

  private renderRowActions(object: ObjectInfo, record: HeldRecord): unknown {
    const { name, can } = record;
    if (can.includes('restore')) {
      return html`<button
        class="button small"
        aria-label=${this.t(labels.restoreRecord, { name })}
        @click=${() => this.reloadAfter(bringBackRecord(this, record))}
      >
        ${this.t(labels.restore)}
      </button>`;
    }
    const items: MenuItem[] = [];
    if (can.includes('update'))
      items.push({
        label: this.t(common.edit),
        run: () => void this.reloadAfter(editRecord(this, object, record)),
      });
    if (can.includes('delete'))
      items.push({
        label: this.t(common.delete),
        destructive: true,
        run: () => void this.reloadAfter(removeRecord(this, record)),
      });
    if (items.length === 0) return nothing;
    return html`<fileward-menu
      variant="small"
      label=${this.t(labels.actionsFor, { name })}
      .items=${items}
    ></fileward-menu>`;
  }
}

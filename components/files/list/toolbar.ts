import closeIcon from '#icons/utility/close.svg';
import filterIcon from '#icons/utility/filterList.svg';
import listIcon from '#icons/utility/rows.svg';
import searchIcon from '#icons/utility/search.svg';
import sortIcon from '#icons/utility/sort.svg';
import tilesIcon from '#icons/utility/apps.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { Label } from '../../client/catalog.js';
import type { FileSort } from '../../client/files.js';
import { valueOf } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import type { MenuItem } from '../../ui/menu/menu.js';
import { labels } from '../labels.js';
import type { FileList } from './file-list.js';

export const TYPING_PAUSE = 250;

const SORT_LABELS: [FileSort, Label][] = [
  ['date-newest', labels.dateNewest],
  ['date-oldest', labels.dateOldest],
  ['size-largest', labels.sizeLargest],
  ['size-smallest', labels.sizeSmallest],
  ['name-az', labels.nameAz],
  ['name-za', labels.nameZa],
];

/** Search, category filter, sort order, and the switch between rows and tiles. */
export class Toolbar {
  showsTiles = false;

  private typed = '';
  private typingTimer?: number;

  constructor(private readonly list: FileList) {}

  clear(): void {
    clearTimeout(this.typingTimer);
    this.typed = '';
    this.list.setFilter({});
  }

  render(): TemplateResult {
    const { host, filter, overview } = this.list;
    const canFilter = Boolean(overview?.categories.length) || filter.category !== undefined;
    const switchLabel = host.t(this.showsTiles ? labels.showList : labels.showTiles);
    return html`<div class="toolbar" part="toolbar">
      <div class="with-icon">
        ${icon(searchIcon)}
        <input
          class="input"
          type="search"
          maxlength="200"
          aria-label=${host.t(labels.search)}
          placeholder=${host.t(labels.search)}
          .value=${this.typed}
          @input=${(event: Event) => this.search(valueOf(event))}
        />
      </div>
      ${canFilter ? html`<fileward-menu id="filter" label=${host.t(labels.filter)} .icon=${filterIcon} .items=${this.categoryItems()}></fileward-menu>` : nothing}
      <fileward-menu
        label=${host.t(labels.sort)}
        .icon=${sortIcon}
        .items=${this.sortItems()}
      ></fileward-menu>
      <button
        class="icon-button"
        aria-label=${switchLabel}
        title=${switchLabel}
        @click=${() => this.switchView()}
      >
        ${icon(this.showsTiles ? listIcon : tilesIcon)}
      </button>
      ${filter.category === undefined ? nothing : this.renderChosenCategory(filter.category)}
    </div>`;
  }

  private renderChosenCategory(category: string): TemplateResult {
    const { host } = this.list;
    const clear = (): void => {
      host.renderRoot.querySelector<HTMLElement>('#filter')?.focus();
      this.filterBy(undefined);
    };
    return html`<div class="chosen">
      <span class="badge info">
        <bdi class="truncate">${category || host.t(labels.noCategory)}</bdi>
        <button
          class="icon-button small bare"
          aria-label=${host.t(labels.clearFilter)}
          @click=${clear}
        >
          ${icon(closeIcon)}
        </button>
      </span>
    </div>`;
  }

  private search(text: string): void {
    const { list } = this;
    this.typed = text;
    list.host.requestUpdate();
    clearTimeout(this.typingTimer);
    this.typingTimer = window.setTimeout(() => {
      const q = text.trim() || undefined;
      if (q !== list.filter.q) list.setFilter({ ...list.filter, q });
    }, TYPING_PAUSE);
  }

  private filterBy(category: string | undefined): void {
    this.list.setFilter({ ...this.list.filter, category });
  }

  private switchView(): void {
    this.showsTiles = !this.showsTiles;
    this.list.host.requestUpdate();
  }

  private sortItems(): MenuItem[] {
    const { list } = this;
    return SORT_LABELS.map(([sort, label]) => ({
      label: list.host.t(label),
      checked: list.sort === sort,
      run: () => list.setSort(sort),
    }));
  }

  private categoryItems(): MenuItem[] {
    const { host, filter, overview } = this.list;
    const item = (category: string | undefined, label: string): MenuItem => ({
      label,
      checked: filter.category === category,
      run: () => this.filterBy(category),
    });
    return [
      item(undefined, host.t(labels.allCategories)),
      item('', host.t(labels.noCategory)),
      ...(overview?.categories ?? []).map(({ name, files }, index) => ({
        ...item(name, host.t(labels.heading, { title: name, count: files })),
        divider: index === 0,
      })),
    ];
  }
}

import filesIcon from '#icons/standard/file.svg';
import lockIcon from '#icons/utility/lock.svg';
import emptyIcon from '#icons/utility/open_folder.svg';
import uploadIcon from '#icons/utility/upload.svg';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { hasStatus } from '../client/api-error.js';
import type { FileSort, StorageMode } from '../client/files.js';
import { asNumber, asOneOf, asText, coerce } from '../ui/coerce.js';
import { define } from '../ui/define.js';
import { FilewardElement } from '../ui/fileward-element.js';
import { icon } from '../ui/icon.js';
import { alertBox, emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { FileCard } from './file-card.js';
import { styles } from './fileward-files.styles.js';
import { labels } from './labels.js';
import { fileRows } from './list/file-rows.js';
import { rowStyles } from './list/file-rows.styles.js';
import { selectionBar } from './list/selection-bar.js';
import { listMenu } from './menus.js';

const MEGABYTE = 1024 * 1024;

function extensionsIn(text: string): string[] {
  const extensions = text.toLowerCase().split(/[,;\s]+/);
  return extensions.map((extension) => extension.replace(/^[*.]+|\.+$/g, '')).filter(Boolean);
}

/**
 * The files of one record, as far as the user may see them.
 *
 * @tag fileward-files
 *
 * @fires {CustomEvent<{ total: number }>} filesloaded - The list has loaded, or its total has changed.
 * @fires {CustomEvent<{ file: FileInfo }>} fileuploaded - The user has uploaded a file.
 * @fires {CustomEvent<{ name: string, message: string }>} uploaderror - A file was refused, or its upload failed.
 * @fires {CustomEvent<{ file: FileInfo }>} filechange - The user has edited a file's details, or added or restored a version.
 * @fires {CustomEvent<{ fileId: string, category: string | null }>} categorychange - The user has set or removed a category.
 * @fires {CustomEvent<{ fileId: string, private: boolean }>} privatechange - The user has set or removed the private flag.
 * @fires {CustomEvent<{ fileId: string }>} filedeleted - The user has moved a file to the trash.
 * @fires {CustomEvent<{ fileId: string }>} filerestored - The user has restored a file from the trash.
 * @fires {CustomEvent<{ fileId: string }>} fileattached - The user has added a file from their library.
 * @fires {CustomEvent<{ fileId: string }>} fileremoved - The user has removed a file from the record.
 * @fires {CustomEvent<{ migrated: number }>} migrationdone - The record's Standard files have moved to this list.
 *
 * @csspart card - The whole card.
 * @csspart header - The bar with the title and the upload button.
 * @csspart title - The title and the count.
 * @csspart upload-button - The Upload Files button.
 * @csspart toolbar - Search, filter, sort and the switch between list and tiles.
 * @csspart selection - The actions on the selected files.
 * @csspart list - The list of files.
 * @csspart file - A row or a tile.
 * @csspart file-name - A file's title.
 * @csspart category - A file's category badge.
 * @csspart footer - The bar with Show All.
 * @csspart new-files - The category and private flag for the next uploads.
 * @csspart drop-zone - What covers the card while files are dragged over it.
 *
 * @cssprop [--fileward-files-max-height=32rem] - The height at which a list of more than 50 files scrolls.
 * @cssprop [--fileward-files-tile-width=9.5rem] - The least width of a tile.
 */
@define('fileward-files')
export class FilewardFiles extends FilewardElement {
  static override styles = [cardStyles, formStyles, styles, rowStyles];

  /** The record whose files are listed. Required. */
  @property({ attribute: 'record-id' }) @coerce(asText) recordId = '';

  /** The card's title. Defaults to "Files" in the user's language. */
  @property({ attribute: 'card-title' }) @coerce(asText) cardTitle = '';

  /** Which of the record's two lists this is. Only `Isolated` files can be restricted. */
  @property({ attribute: 'storage-mode' })
  @coerce(asOneOf(['Standard', 'Isolated']))
  storageMode: StorageMode = 'Standard';

  /** How the files are shown until the user switches. */
  @property({ attribute: 'display-mode' })
  @coerce(asOneOf(['List', 'Tiles']))
  displayMode: 'List' | 'Tiles' = 'List';

  /** `date-newest`, `date-oldest`, `size-largest`, `size-smallest`, `name-az` or `name-za`. */
  @property({ attribute: 'default-sort-order' })
  @coerce(
    asOneOf(['date-newest', 'date-oldest', 'size-largest', 'size-smallest', 'name-az', 'name-za']),
  )
  defaultSortOrder: FileSort = 'date-newest';

  /** How many files are shown before Show All. 0 or empty shows all. */
  @property({ attribute: 'initial-files-displayed' }) @coerce(asNumber(5)) initialFilesDisplayed =
    5;

  /** The only extensions that may be uploaded, comma-separated. Dots, spaces and case are ignored. */
  @property({ attribute: 'allowed-file-extensions' }) @coerce(asText) allowedFileExtensions = '';

  /** Extensions that may not be uploaded, even if they are allowed too. */
  @property({ attribute: 'excluded-file-extensions' }) @coerce(asText) excludedFileExtensions = '';

  /** The largest upload, in MB. 0 leaves only the server's limit. */
  @property({ attribute: 'max-file-size' }) @coerce(asNumber(0)) maxFileSize = 0;

  @state() private showsAll = false;

  private readonly card = new FileCard(this);

  /** Reads the list again now. It also does so by itself every few seconds. */
  refresh(): Promise<void> {
    return this.card.list.refresh();
  }

  private get initialCount(): number {
    return Math.ceil(this.initialFilesDisplayed) || Infinity;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { list, toolbar, viewport, intake } = this.card;
    if (changed.has('recordId') || changed.has('storageMode')) {
      this.card.open({ recordId: this.recordId, mode: this.storageMode });
      this.showsAll = false;
    }
    if (changed.has('defaultSortOrder')) list.setSort(this.defaultSortOrder);
    if (changed.has('displayMode')) toolbar.showsTiles = this.displayMode === 'Tiles';
    viewport.limit = this.showsAll ? Infinity : this.initialCount;
    const allowed = extensionsIn(this.allowedFileExtensions);
    intake.limits = {
      allowedExtensions: allowed.length ? allowed : null,
      excludedExtensions: extensionsIn(this.excludedFileExtensions),
      maxFileSize: this.maxFileSize * MEGABYTE,
    };
    // Should the banner fail to load, the next update asks for it again.
    if (list.overview?.migration.files) import('./migration-banner.js').catch(() => undefined);
  }

  protected override render(): TemplateResult {
    const { card } = this;
    const { list, intake } = card;
    return html`<div
      class="card"
      part="card"
      tabindex="-1"
      @dragenter=${intake.onDrag}
      @dragover=${intake.onDrag}
      @dragleave=${intake.onDrag}
      @drop=${intake.onDrag}
    >
      ${this.renderHeader()}
      <fileward-migration-banner
        .card=${card}
        .migration=${list.overview?.migration}
        .address=${list.address}
      ></fileward-migration-banner>
      <fileward-upload-panel .card=${card} .address=${list.address}></fileward-upload-panel>
      ${list.slice ? this.renderFiles() : this.renderWithoutFiles()} ${intake.render()}
    </div>`;
  }

  private renderHeader(): TemplateResult {
    const { list, intake } = this.card;
    const title = this.cardTitle || this.t(labels.title);
    return html`<div class="card-header" part="header">
      ${icon(filesIcon, { class: 'tile medium' })}
      <h2 id="heading" class="card-title" part="title">
        ${list.slice ? this.t(labels.heading, { title, count: list.total }) : title}
      </h2>
      ${
        list.can('upload')
          ? html`<button
              class="button upload"
              part="upload-button"
              aria-label=${this.t(labels.upload)}
              title=${this.t(labels.upload)}
              @click=${() => intake.choose()}
            >
              ${icon(uploadIcon)}<span>${this.t(labels.upload)}</span>
            </button>`
          : nothing
      }
      ${list.slice ? html`<fileward-menu label=${this.t(labels.moreActions)} .items=${listMenu(this.card)}></fileward-menu>` : nothing}
    </div>`;
  }

  private renderWithoutFiles(): TemplateResult {
    const { error } = this.card.list;
    if (!this.recordId) return emptyState({ icon: emptyIcon, heading: this.t(labels.noRecord) });
    if (!error) return spinner(this);
    if (!hasStatus(error, 403, 404))
      return html`<div class="notice">${errorState(this, error, () => this.refresh())}</div>`;
    return html`<div role="alert">
      ${emptyState({ icon: lockIcon, heading: this.t(labels.deniedHeading), message: this.t(labels.deniedHint) })}
    </div>`;
  }

  private renderFiles(): TemplateResult {
    const { card } = this;
    const { list, toolbar } = card;
    const isFiltered = list.isFiltered || Boolean(list.slice?.isFiltered);
    const reason = list.error ? this.errorText(list.error) : undefined;
    return html`
      ${list.total > 0 || isFiltered ? toolbar.render() : nothing}
      ${reason ? html`<div class="notice">${alertBox('warning', this.t(labels.outdated, { reason }))}</div>` : nothing}
      ${list.total > 0 ? fileRows(card, toolbar.showsTiles) : this.renderEmpty(isFiltered)}
      ${selectionBar(card)}
      ${
        list.total > this.initialCount
          ? html`<div class="card-footer" part="footer">
              <button
                class="link"
                aria-expanded=${this.showsAll}
                @click=${() => (this.showsAll = !this.showsAll)}
              >
                ${this.t(this.showsAll ? labels.showFewer : labels.showAll)}
              </button>
            </div>`
          : nothing
      }
    `;
  }

  private renderEmpty(isFiltered: boolean): TemplateResult {
    const { list, toolbar } = this.card;
    if (isFiltered) {
      const clear = (): void => {
        this.renderRoot.querySelector<HTMLElement>('[type=search]')?.focus();
        toolbar.clear();
      };
      const action = html`<button class="button" @click=${clear}>
        ${this.t(labels.clearFilters)}
      </button>`;
      return emptyState({ heading: this.t(labels.noMatches), action });
    }
    const message = list.can('upload') ? this.t(labels.emptyHint) : undefined;
    return emptyState({ icon: emptyIcon, heading: this.t(labels.emptyHeading), message });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-files': FilewardFiles;
  }
}

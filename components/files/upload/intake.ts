import uploadIcon from '#icons/utility/upload.svg';
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Restriction, UploadTarget } from '../../client/file-uploads.js';
import type { FileInfo, UploadLimits } from '../../client/files.js';
import { openModals } from '../../ui/announce.js';
import { consume, isChecked, valueOf } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import type { FileCard } from '../file-card.js';
import { labels } from '../labels.js';

/** Takes files from the picker, a drop or a paste, and hands them to the upload panel. */
export class Intake implements ReactiveController {
  /** The limits from the element's attributes, which apply on top of the server's. */
  limits: UploadLimits = { allowedExtensions: null, excludedExtensions: [], maxFileSize: null };
  /** Chosen ahead of the upload, so that it covers a drop and a paste too. */
  restriction: Restriction = {};
  isUploading = false;

  private dragDepth = 0;
  private replaced?: FileInfo;

  constructor(private readonly card: FileCard) {
    card.host.addController(this);
  }

  hostConnected(): void {
    // Browsers send a paste to the body unless a text field has the focus.
    document.addEventListener('paste', this.onPaste);
  }

  hostDisconnected(): void {
    document.removeEventListener('paste', this.onPaste);
  }

  /** Opens the system's file picker, for new files or for a new version of `replaced`. */
  choose(replaced?: FileInfo): void {
    const picker = this.card.host.renderRoot.querySelector<HTMLInputElement>('#picker');
    if (!picker) return;
    this.replaced = replaced;
    picker.multiple = !replaced;
    picker.click();
  }

  readonly onDrag = (event: DragEvent): void => {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    // Left alone, a drop that the user may not make would replace the page with the file.
    consume(event);
    const { host, list } = this.card;
    dataTransfer.dropEffect = list.can('upload') ? 'copy' : 'none';
    if (type === 'dragover' || !list.can('upload')) return;
    this.dragDepth =
      type === 'drop' ? 0 : Math.max(0, this.dragDepth + (type === 'dragenter' ? 1 : -1));
    host.requestUpdate();
    if (type === 'drop') this.takeDropped(dataTransfer);
  };

  render(): TemplateResult {
    const { host, list } = this.card;
    const allowed = this.limits.allowedExtensions ?? list.overview?.limits.allowedExtensions;
    return html`
      <input
        id="picker"
        type="file"
        multiple
        hidden
        accept=${allowed?.map((extension) => `.${extension}`).join() ?? nothing}
        @change=${this.onPicked}
        @cancel=${() => (this.replaced = undefined)}
      />
      ${this.renderRestriction()}
      ${this.dragDepth ? html`<div class="drop-zone" part="drop-zone">${icon(uploadIcon, { class: 'medium' })}${host.t(labels.dropHere)}</div>` : nothing}
    `;
  }

  private renderRestriction(): TemplateResult | typeof nothing {
    const { host, list } = this.card;
    if (list.address.mode !== 'Isolated' || !list.can('upload')) return nothing;
    const { category, private: isPrivate = false } = this.restriction;
    const assignable = list.overview?.assignableCategories.map(({ name }) => name) ?? [];
    // A choice that is no longer on offer stays, so that the upload fails instead of being open.
    const names = new Set([...assignable, ...(category ? [category] : [])]);
    const restrict = (change: Restriction): void => {
      this.restriction = { ...this.restriction, ...change };
      host.requestUpdate();
    };
    return html`<div
      class="new-files row"
      part="new-files"
      role="group"
      aria-labelledby="new-files"
    >
      <span id="new-files" class="muted">${host.t(labels.newFiles)}</span>
      ${
        names.size
          ? html`<select
              class="input"
              aria-label=${host.t(labels.newFilesCategory)}
              @change=${(event: Event) => restrict({ category: valueOf(event) || undefined })}
            >
              <option value="" .selected=${live(!category)}>${host.t(labels.noCategory)}</option>
              ${[...names].map((name) => html`<option value=${name} .selected=${live(name === category)}>${name}</option>`)}
            </select>`
          : nothing
      }
      <label class="choice">
        <input
          type="checkbox"
          .checked=${live(isPrivate)}
          @change=${(event: Event) => restrict({ private: isChecked(event) || undefined })}
        />
        ${host.t(labels.private)}
      </label>
    </div>`;
  }

  private readonly onPicked = (event: Event): void => {
    const picker = event.currentTarget as HTMLInputElement;
    const files = [...(picker.files ?? [])];
    this.take(async () => files, this.replaced && { fileId: this.replaced.id });
    this.replaced = undefined;
    // Or choosing the same file again would change nothing.
    picker.value = '';
  };

  private readonly onPaste = (event: ClipboardEvent): void => {
    const { host, list } = this.card;
    const files = [...(event.clipboardData?.files ?? [])];
    const isForList = host.matches(':focus-within') && openModals.length === 0;
    if (!isForList || files.length === 0 || !list.can('upload')) return;
    event.preventDefault();
    this.take(async () => files);
  };

  private takeDropped({ items }: DataTransfer): void {
    // The browser empties the list as soon as the event has been handled.
    const dropped = [...items].map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? entry : item.getAsFile();
    });
    this.take(async () => (await import('./folders.js')).filesIn(dropped));
  }

  private take(read: () => Promise<File[]>, version?: UploadTarget): void {
    const { host, list } = this.card;
    const { address } = list;
    const target = version ?? { ...address, ...this.restriction };
    this.card.run(async () => {
      const [files] = await Promise.all([read(), import('./upload-panel.js')]);
      host.renderRoot.querySelector('fileward-upload-panel')?.add(files, target, address);
    });
  }
}

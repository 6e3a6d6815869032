import previousIcon from '#icons/utility/chevronleft.svg';
import nextIcon from '#icons/utility/chevronright.svg';
import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { hasStatus } from '../../client/api-error.js';
import type { Label } from '../../client/catalog.js';
import { getFile, listFiles, type FileInfo } from '../../client/files.js';
import { announce } from '../../ui/announce.js';
import { define } from '../../ui/define.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { consume } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { toast } from '../../ui/toast/toast.js';
import { download } from '../actions/download.js';
import { labels } from '../actions/labels.js';
import { DialogContent } from '../dialogs/dialog-content.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { Repeater } from '../repeater.js';
import './viewer.js';

/** `index` is the file's position in the list, from which Next and Previous go on. */
export async function preview(card: FileCard, file: FileInfo, index: number): Promise<void> {
  await openDialog(
    card.host,
    (close) =>
      html`<fileward-file-preview
        .card=${card}
        .file=${file}
        .index=${index}
        .close=${close}
      ></fileward-file-preview>`,
  );
}

@define('fileward-file-preview')
export class FilePreview extends DialogContent {
  static override styles = css`
    .stack {
      block-size: 100%;
    }
    fileward-file-viewer {
      flex: 1;
      min-block-size: 0;
    }
  `;

  @property({ attribute: false }) card!: FileCard;
  @property({ attribute: false }) file!: FileInfo;
  @property({ attribute: false }) index = 0;
  @property({ attribute: false }) close!: () => void;

  constructor() {
    super();
    new Repeater(this, () => this.closeIfHidden());
    this.addEventListener('keydown', this.onKeyDown);
  }

  private async closeIfHidden(): Promise<void> {
    const { file, card } = this;
    try {
      await getFile(this.client, file.id);
    } catch (error) {
      if (file !== this.file || !hasStatus(error, 401, 403, 404)) return;
      this.close();
      toast(card.host, { variant: 'warning', message: card.host.t(labels.gone) });
    }
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const isSeeking = event.composedPath()[0] instanceof HTMLMediaElement;
    if (isSeeking || event.altKey || !['ArrowLeft', 'ArrowRight'].includes(event.key)) return;
    consume(event);
    this.step((event.key === 'ArrowRight') === this.matches(':dir(rtl)') ? -1 : 1);
  };

  private step(by: number): void {
    const { list } = this.card;
    // The list goes on following other users' changes behind the dialog.
    const index = (list.indexOf(this.file.id) ?? this.index) + by;
    if (index < 0 || index >= list.total) return;
    void this.attempt(async () => {
      const query = { ...list.filter, sort: list.sort, offset: index, limit: 1 };
      const file = list.at(index) ?? (await listFiles(this.client, list.address, query)).files[0];
      if (!file) return;
      Object.assign(this, { file, index });
      announce(this, file.title);
    });
  }

  protected override render(): TemplateResult {
    const { card, file, index } = this;
    const count = card.list.total;
    const stepper = (label: Label, drawing: string, by: number): TemplateResult =>
      html`<button
        class="icon-button"
        aria-label=${this.t(label)}
        title=${this.t(label)}
        aria-disabled=${index + by < 0 || index + by >= count}
        @click=${() => this.step(by)}
      >
        ${icon(drawing, { class: 'flip' })}
      </button>`;
    return html`<fileward-dialog size="full" heading=${file.title} @dismiss=${() => this.close()}>
      <div class="stack">
        ${this.renderOutcome()}
        ${keyed(file.id, html`<fileward-file-viewer .file=${file}></fileward-file-viewer>`)}
      </div>
      <div slot="footer" class="row grow">
        ${stepper(labels.previous, previousIcon, -1)}
        <span class="muted">${this.t(labels.position, { position: index + 1, count })}</span>
        ${stepper(labels.next, nextIcon, 1)}
      </div>
      <button slot="footer" class="button" @click=${() => this.attempt(() => download(card, file))}>
        ${this.t(listLabels.download)}
      </button>
    </fileward-dialog>`;
  }
}

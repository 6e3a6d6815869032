import uploadIcon from '#icons/utility/upload.svg';
import { Task, TaskStatus } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { hasStatus } from '../client/api-error.js';
import { announce } from '../ui/announce.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { valueOf } from '../ui/dom.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import { alertBox, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { rolesImport, type ImportKind, type Preview } from './import-kinds.js';
import { labels } from './labels.js';
import './preview-table.js';

/** Those that Salesforce exports in and that cannot be told from the bytes. */
const ENCODINGS = [
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'Shift_JIS',
  'GB18030',
  'Big5',
  'EUC-KR',
];

/**
 * Takes a CSV file, shows what it would change, and imports it.
 *
 * @fires imported - The rows are in.
 */
@define('fileward-import-card')
export class ImportCard extends BaseElement {
  static override styles = [
    cardStyles,
    formStyles,
    css`
      .drop-zone {
        padding: 0.75rem;
        border: 1px dashed var(--fw-border-strong);
        border-radius: var(--fw-radius);
        overflow-wrap: anywhere;
      }
      .field {
        max-inline-size: 16rem;
      }
      .card-footer {
        justify-content: end;
      }
    `,
  ];

  @property({ attribute: false }) kind: ImportKind = rolesImport;

  @state() private file?: File;
  @state() private encoding = '';
  /** How many rows are in, while an import runs. */
  @state() private progress?: number;
  @state() private failure?: unknown;
  @state() private imported?: number;

  @query('input[type=file]') private picker?: HTMLInputElement;
  @query('#choose') private chooseButton?: HTMLElement;

  private readonly reading = new Task(this, {
    args: () => [this.file, this.encoding, this.client] as const,
    task: ([file, encoding], { signal }) =>
      file && this.kind.preview(this, file, { encoding, signal }),
  });

  /** Reads the chosen file again, because what it is compared with has changed. */
  refresh(): void {
    void this.reading.run();
  }

  /** The server's advice names the command line's flag, for which the card has a list. */
  override errorText(error: unknown): string {
    return super.errorText(error).replace(' --encoding', () => ` “${this.t(labels.encoding)}”`);
  }

  override render(): TemplateResult {
    const { texts } = this.kind;
    const preview = this.reading.status === TaskStatus.COMPLETE ? this.reading.value : undefined;
    return html`<section class="card" aria-labelledby="title">
      <div class="card-header"><h2 class="card-title" id="title">${this.t(texts.title)}</h2></div>
      <div class="card-body stack">
        <p class="muted">${this.t(texts.help)}</p>
        <div
          class="drop-zone row"
          @dragover=${(event: Event) => event.preventDefault()}
          @drop=${this.onDrop}
        >
          <input type="file" accept=".csv,.tsv,.txt" hidden @change=${this.onPick} />
          <button
            class="button"
            id="choose"
            ?disabled=${this.busy}
            @click=${() => this.picker?.click()}
          >
            ${icon(uploadIcon)} ${this.t(texts.choose)}
          </button>
          <bdi class="muted">${this.file?.name ?? this.t(labels.dropHint)}</bdi>
        </div>
        ${this.file ? this.renderFile(this.file.name) : nothing}
        ${this.imported === undefined ? nothing : alertBox('success', this.t(texts.done, { count: this.imported }))}
        ${this.failure ? errorState(this, this.failure) : nothing}
      </div>
      ${preview ? this.renderActions(preview) : nothing}
    </section>`;
  }

  private get busy(): boolean {
    return this.progress !== undefined;
  }

  private renderFile(file: string): TemplateResult {
    return html`<label class="field">
        <span class="field-label">${this.t(labels.encoding)}</span>
        <select
          class="input"
          ?disabled=${this.busy}
          @change=${(event: Event) => (this.encoding = valueOf(event))}
        >
          <option value="">${this.t(labels.detectEncoding)}</option>
          ${ENCODINGS.map((name) => html`<option ?selected=${name === this.encoding}>${name}</option>`)}
        </select>
      </label>
      ${this.reading.render({
        pending: () => spinner(this, this.t(labels.reading, { file })),
        // Reading a faulty file again would not mend it.
        error: (error) =>
          errorState(this, error, hasStatus(error, 413, 422) ? undefined : () => this.refresh()),
        complete: (preview) => preview && this.renderPreview(preview, file),
      })}`;
  }

  private renderPreview(preview: Preview, file: string): TemplateResult {
    if (preview.rows.length === 0) return alertBox('warning', this.t(labels.noRows, { file }));
    return html`${changeCount(preview) === 0 ? alertBox('info', this.t(labels.upToDate, { file })) : nothing}
      <fileward-import-preview
        label=${this.t(labels.preview, { file })}
        .columns=${this.kind.columns}
        .rows=${preview.rows}
      ></fileward-import-preview>`;
  }

  private renderActions(preview: Preview): unknown {
    const count = changeCount(preview);
    if (count === 0) return nothing;
    return html`<div class="card-footer">
      ${this.progress ? html`<progress class="grow" aria-label=${this.t(labels.importing)} max=${count} .value=${this.progress}></progress>` : nothing}
      <button class="button" ?disabled=${this.busy} @click=${this.reset}>
        ${this.t(common.cancel)}
      </button>
      <button class="button brand" aria-disabled=${this.busy} @click=${() => this.apply(preview)}>
        ${this.t(this.kind.texts.action, { count })}
      </button>
    </div>`;
  }

  private onPick(): void {
    if (!this.picker) return;
    this.choose(this.picker.files?.[0]);
    // So that picking the same file, once mended, is a change too.
    this.picker.value = '';
  }

  private onDrop(event: DragEvent): void {
    event.preventDefault();
    this.choose(event.dataTransfer?.files[0]);
  }

  private choose(file?: File): void {
    if (!file || this.busy) return;
    this.file = file;
    this.imported = this.failure = undefined;
  }

  private async reset(): Promise<void> {
    this.file = this.failure = undefined;
    await this.updateComplete;
    this.chooseButton?.focus();
  }

  private async apply(preview: Preview): Promise<void> {
    if (this.busy) return;
    this.progress = 0;
    this.failure = undefined;
    const applied = await preview
      .apply((done) => (this.progress = done))
      .catch((error: unknown) => void (this.failure = error));
    this.progress = undefined;
    if (!applied) return;
    this.imported = changeCount(preview);
    announce(this, this.t(this.kind.texts.done, { count: this.imported }));
    this.emit('imported');
    await this.reset();
  }
}

function changeCount({ rows }: Preview): number {
  return rows.filter(({ change }) => change !== 'unchanged').length;
}

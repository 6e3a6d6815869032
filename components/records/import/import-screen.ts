import importIcon from '#icons/standard/data_streams.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import {
  PREVIEWED_BYTES,
  previewImport,
  startImport,
  type ImportPreview,
  type ReadingOptions,
} from '../../client/record-imports.js';
import type { ObjectInfo } from '../../client/records.js';
import { objectHref } from '../../console/addresses.js';
import { updateQuery } from '../../console/route.js';
import { define } from '../../ui/define.js';
import { valueOf } from '../../ui/dom.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { alertBox, errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { tableStyles } from '../../ui/styles/table.js';
import { toastError } from '../../ui/toast/toast.js';
import { formatValue } from '../field-value.js';
import { ObjectScreen } from '../object-screen.js';
import './import-progress.js';
import { labels } from './labels.js';
import { problemTable } from './problem-table.js';
import { READING_CHOICES } from './reading-choices.js';

const styles = css`
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr));
    gap: 0.75rem;
  }
  .table-scroll {
    border: 1px solid var(--fw-border);
  }
`;

/** Imports a CSV file into an object, after a preview of how it will be read. */
@define('fileward-record-import-screen')
export class RecordImportScreen extends ObjectScreen {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, tableStyles, styles];

  @state() private file?: File;
  @state() private reading: ReadingOptions = {};
  @state() private uploading = false;

  private readonly preview = new Task(this, {
    args: () => [this.file, this.reading] as const,
    task: ([file, reading], { signal }) =>
      file && previewImport(this.client, this.name, file, reading, { signal }),
  });

  /** Forgets the file first: the same one, chosen again after a correction, fires no change. */
  private onChoose(event: Event): void {
    const input = event.currentTarget as HTMLInputElement;
    if (event.type === 'click') input.value = '';
    this.file = input.files?.[0];
  }

  private async start(file: File): Promise<void> {
    if (this.uploading) return;
    this.uploading = true;
    try {
      // The preview has marked the columns that are left out.
      const options = { ...this.reading, skipUnknownColumns: true };
      const { id } = await startImport(this.client, this.name, file, options);
      // In the address, so that a reload carries on following it.
      if (this.isConnected) updateQuery({ job: id });
      this.file = undefined;
    } catch (error) {
      toastError(this, error);
    }
    this.uploading = false;
  }

  protected renderObject(object: ObjectInfo): TemplateResult {
    const job = this.query.get('job');
    const eyebrow = html`<a href=${objectHref(object.name)}>${object.label}</a>`;
    return html`<div class="stack">
      ${pageHeader({ icon: importIcon, eyebrow, title: this.t(labels.title), summary: this.t(labels.help) })}
      <div class="card card-body stack">
        ${job ? html`<fileward-import-progress object=${object.name} job=${job}></fileward-import-progress>` : this.renderForm(object)}
      </div>
    </div>`;
  }

  private renderForm(object: ObjectInfo): TemplateResult {
    const { file } = this;
    return html`
      <fieldset class="choices" ?disabled=${this.uploading}>
        <div class="field">
          <label class="field-label" for="file">${this.t(labels.file)}</label>
          <input
            id="file"
            class="input"
            type="file"
            accept=".csv,.tsv,.txt"
            @click=${this.onChoose}
            @change=${this.onChoose}
          />
        </div>
        ${this.renderChoice('decimal')} ${this.renderChoice('dateOrder')}
      </fieldset>
      ${this.preview.render({
        pending: () => (file ? spinner(this) : nothing),
        complete: (preview) => preview && file && this.renderPreview(object, file, preview),
        error: (error) => errorState(this, error),
      })}
    `;
  }

  private renderChoice(option: keyof ReadingOptions): TemplateResult {
    const choose = (event: Event): void => {
      this.reading = { ...this.reading, [option]: valueOf(event) || undefined };
    };
    return html`<div class="field">
      <label class="field-label" for=${option}>${this.t(labels[option])}</label>
      <select id=${option} class="input" @change=${choose}>
        ${Object.entries(READING_CHOICES[option]).map(([value, label]) => html`<option value=${value} ?selected=${value === this.reading[option]}>${this.t(label)}</option>`)}
      </select>
    </div>`;
  }

  private renderPreview(object: ObjectInfo, file: File, preview: ImportPreview): TemplateResult {
    const { problems, rowCount: count, encoding } = preview;
    if (problems.length > 0)
      return html`${alertBox('error', this.t(labels.cannotImport))} ${problemTable(this, problems)}`;
    const rows = this.t(file.size > PREVIEWED_BYTES ? labels.rowsAtStart : labels.rows, { count });
    return html`
      <h2>${this.t(labels.preview)}</h2>
      <p class="muted" role="status">${rows} • ${this.t(labels.encoding, { encoding })}</p>
      ${this.renderRows(object, preview)}
      <div class="row">
        <button
          class="button brand"
          aria-disabled=${this.uploading}
          @click=${() => this.start(file)}
        >
          ${this.t(labels.start)}
        </button>
        ${this.uploading ? html`<span class="spinner small"></span>${this.t(labels.uploading)}` : nothing}
      </div>
    `;
  }

  private renderRows({ fields }: ObjectInfo, { columns, rows }: ImportPreview): TemplateResult {
    const types = columns.map(({ field }) => fields.find(({ name }) => name === field)?.type);
    const ignored = html`<span class="badge warning">${this.t(labels.ignored)}</span>`;
    return scrollingTable(
      this.t(labels.preview),
      html` <thead>
          <tr>
            ${columns.map(({ header, field }) => html`<th scope="col">${header} ${field ? nothing : ignored}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${row.map((value, index) => html`<td>${formatValue(this, types[index], value)}</td>`)}
              </tr>`,
          )}
        </tbody>`,
    );
  }
}

import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Label } from '../../client/catalog.js';
import { editFile, getFile, type FileInfo } from '../../client/files.js';
import { define } from '../../ui/define.js';
import { toast } from '../../ui/toast/toast.js';
import { labels } from '../actions/labels.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { DialogContent, showInDialog } from './dialog-content.js';
import { submitInDialog } from './form-dialog.js';
import { dismissOnceHidden } from './while-visible.js';

const EDITABLE = ['title', 'name', 'description'] as const;

export async function viewDetails({ host }: FileCard, { id }: FileInfo): Promise<void> {
  const file = await getFile(host.client, id);
  await showInDialog(
    host,
    file.title,
    html`<fileward-file-details .file=${file}></fileward-file-details>`,
  );
}

export async function editDetails({ host, list }: FileCard, file: FileInfo): Promise<void> {
  const changed = await submitInDialog(host, {
    heading: host.t(listLabels.editDetails),
    content: html`<label class="field">
        <span class="field-label required">${host.t(labels.title)}</span>
        <input class="input" name="title" dir="auto" required autofocus value=${file.title} />
      </label>
      <label class="field">
        <span class="field-label required">${host.t(labels.fileName)}</span>
        <input class="input" name="name" dir="auto" required value=${file.name} />
      </label>
      <label class="field">
        <span class="field-label">${host.t(labels.description)}</span>
        <textarea
          class="input"
          name="description"
          dir="auto"
          rows="4"
          .value=${file.description}
        ></textarea>
      </label>`,
    submit: async (fields) => {
      // Only what was edited is sent, so that a colleague's change to another field stands.
      const edits = EDITABLE.filter((key) => fields[key] !== file[key]).map((key) => [
        key,
        fields[key],
      ]);
      return edits.length ? editFile(host.client, file.id, Object.fromEntries(edits)) : undefined;
    },
  });
  if (!changed) return;
  list.replace(file.id, changed);
  toast(host, { message: host.t(labels.saved, { name: changed.title }) });
  host.emit('filechange', { file: changed });
}

@define('fileward-file-details')
export class FileDetails extends DialogContent {
  @property({ attribute: false }) file!: FileInfo;

  constructor() {
    super();
    dismissOnceHidden(this);
  }

  protected override render(): TemplateResult {
    const { file, locale } = this;
    const details: [Label, string | null | false][] = [
      [labels.fileName, file.name],
      [labels.description, file.description],
      [labels.category, file.category],
      [listLabels.private, file.private && this.t(labels.privateHint)],
      [labels.type, file.contentType],
      [labels.size, locale.size(file.size)],
      [labels.version, locale.number(file.version)],
      [labels.uploadedBy, file.createdByName || file.createdBy],
      [labels.created, locale.dateTime(file.createdAt)],
      [labels.modified, locale.dateTime(file.updatedAt)],
    ];
    return html`<dl>
      ${details
        .filter(([, value]) => value)
        .map(
          ([label, value]) =>
            html`<dt class="muted">${this.t(label)}</dt>
              <dd><bdi>${value}</bdi></dd>`,
        )}
    </dl>`;
  }
}

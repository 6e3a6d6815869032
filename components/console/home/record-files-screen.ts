import filesIcon from '#icons/standard/file.svg';
import folderIcon from '#icons/utility/open_folder.svg';
import { Task } from '@lit/task';
import { css, html, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { hasStatus } from '../../client/api-error.js';
import { getRecord } from '../../client/records.js';
import { fileLists } from '../../records/file-lists.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { emptyState, errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { filesHref, recordHref } from '../addresses.js';
import { ConsoleElement } from '../console-element.js';
import { labels as shellLabels } from '../labels.js';
import { navigate } from '../route.js';
import { labels } from './labels.js';

const styles = css`
  .input {
    flex: 1;
    inline-size: 14rem;
  }
`;

/** Opens the files of a record that belongs to the host application, by its id. */
@define('fileward-record-files-screen')
export class RecordFilesScreen extends ConsoleElement {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, styles];

  @property({ attribute: false }) recordId?: string;

  @query('input') private input!: HTMLInputElement;

  /** A held record has a page of its own, which shows its files too. */
  private readonly isHeld = new Task(this, {
    args: () => [this.recordId] as const,
    task: async ([id], { signal }) => {
      if (!id) return false;
      this.shell.setTitle(id);
      try {
        await getRecord(this.client, id, { signal });
      } catch (error) {
        if (hasStatus(error, 404)) return false;
        throw error;
      }
      navigate(recordHref(id), { replace: true });
      return true;
    },
  });

  private open(event: Event): void {
    event.preventDefault();
    navigate(filesHref(this.input.value.trim()));
  }

  protected override render(): TemplateResult {
    const { recordId } = this;
    const name = this.t(labels.recordId);
    const actions = html`<form class="row" @submit=${this.open}>
      <input
        class="input"
        required
        pattern=".*[^.\\s].*"
        aria-label=${name}
        placeholder=${name}
        .value=${recordId ?? ''}
      />
      <button class="button brand">${this.t(labels.openFiles)}</button>
    </form>`;
    const files = this.t(shellLabels.files);
    return html`<div class="stack">
      ${pageHeader({ icon: filesIcon, eyebrow: recordId && files, title: recordId ?? files, actions })}
      ${recordId ? this.renderLists(recordId) : this.renderHelp()}
    </div>`;
  }

  private renderLists(recordId: string): unknown {
    return this.isHeld.render({
      pending: () => spinner(this),
      complete: (isHeld) => (isHeld ? spinner(this) : fileLists(this, recordId)),
      error: (error) => errorState(this, error, () => void this.isHeld.run()),
    });
  }

  private renderHelp(): TemplateResult {
    return html`<div class="card card-body">
      ${emptyState({ icon: folderIcon, heading: this.t(labels.enterRecordId), message: this.t(labels.enterRecordIdHelp) })}
    </div>`;
  }
}

import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { pollImport, type RecordImport } from '../../client/record-imports.js';
import { objectHref } from '../../console/addresses.js';
import { updateQuery } from '../../console/route.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { alertBox, errorState } from '../../ui/states.js';
import { tableStyles } from '../../ui/styles/table.js';
import { labels } from './labels.js';
import { problemTable } from './problem-table.js';

/** Follows an import until it is done. Leaving the screen does not stop the import. */
@define('fileward-import-progress')
export class ImportProgress extends BaseElement {
  static override styles = tableStyles;

  @property() object = '';
  @property() job = '';

  @state() private latest?: RecordImport;

  private readonly outcome = new Task(this, {
    args: () => [this.job] as const,
    task: ([job], { signal }) =>
      pollImport(this.client, job, { signal, onProgress: (latest) => (this.latest = latest) }),
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.outcome.abort();
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      ${this.outcome.render({
        pending: () => this.renderProgress(),
        complete: (outcome) => this.renderOutcome(outcome),
        error: (error) => errorState(this, error, () => void this.outcome.run()),
      })}
    </div>`;
  }

  private renderProgress(): TemplateResult {
    const { processed: count = 0, total } = this.latest ?? {};
    return html`<label for="progress"
        >${total ? this.t(labels.importingOfTotal, { count, total }) : this.t(labels.importing, { count })}</label
      >
      <progress id="progress" max=${total ?? nothing} value=${total ? count : nothing}></progress>`;
  }

  private renderOutcome({ success, created, updated, problems }: RecordImport): TemplateResult {
    return html`
      ${success ? alertBox('success', this.t(labels.succeeded, { created, updated })) : alertBox('error', this.t(labels.failed))}
      ${problemTable(this, problems)}
      <div class="row">
        ${success ? html`<a class="button brand" href=${objectHref(this.object)}>${this.t(labels.showRecords)}</a>` : nothing}
        <button class="button" @click=${() => updateQuery({ job: null })}>
          ${this.t(labels.another)}
        </button>
      </div>
    `;
  }
}

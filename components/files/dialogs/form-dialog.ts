import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { common } from '../../ui/labels.js';
import { DialogContent } from './dialog-content.js';

export type ShowProgress = (fraction: number) => void;

export interface Form<Result> {
  heading: string;
  content: unknown;
  /** Save by default. */
  submitLabel?: string;
  destructive?: boolean;
  submit: (fields: Record<string, string>, showProgress: ShowProgress) => Promise<Result>;
}

/** Resolves with the result of `submit`, or `undefined` on Cancel. What was typed survives a failure. */
export function submitInDialog<Result>(
  host: BaseElement,
  form: Form<Result>,
): Promise<Result | undefined> {
  return openDialog<Result>(
    host,
    (close) => html`<fileward-file-form .form=${form} .close=${close}></fileward-file-form>`,
  );
}

export function fieldsOf(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

@define('fileward-file-form')
export class FormDialog extends DialogContent {
  @property({ attribute: false }) form!: Form<unknown>;
  @property({ attribute: false }) close!: (result?: unknown) => void;

  @state() private progress = 0;

  private onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = fieldsOf(event.currentTarget as HTMLFormElement);
    void this.attempt(async () =>
      this.close(await this.form.submit(fields, (fraction) => (this.progress = fraction))),
    );
  }

  protected override render(): TemplateResult {
    const { heading, content, submitLabel = this.t(common.save), destructive = false } = this.form;
    return html`<fileward-dialog
      heading=${heading}
      .busy=${this.busy}
      @dismiss=${() => this.close()}
    >
      <form id="form" class="stack" @submit=${this.onSubmit}>
        ${this.renderOutcome()} ${content}
        ${this.busy && this.progress ? html`<progress aria-label=${heading} value=${this.progress}></progress>` : nothing}
      </form>
      <button
        slot="footer"
        class="button"
        ?autofocus=${destructive}
        ?disabled=${this.busy}
        @click=${() => this.close()}
      >
        ${this.t(common.cancel)}
      </button>
      <button
        slot="footer"
        form="form"
        class="button ${destructive ? 'destructive' : 'brand'}"
        aria-disabled=${this.busy}
      >
        ${submitLabel}
      </button>
    </fileward-dialog>`;
  }
}

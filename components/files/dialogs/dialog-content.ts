import { TaskStatus, type Task } from '@lit/task';
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { BaseElement } from '../../ui/base-element.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { rememberFocus } from '../../ui/dom.js';
import { common } from '../../ui/labels.js';
import { alertBox, errorState, spinner } from '../../ui/states.js';
import { formStyles } from '../../ui/styles/form.js';
import { dialogStyles } from './dialogs.styles.js';

/** Shows content in a dialog whose only button closes it. */
export async function showInDialog(
  host: BaseElement,
  heading: string,
  content: unknown,
): Promise<void> {
  await openDialog(
    host,
    (close) =>
      html`<fileward-dialog heading=${heading} @dismiss=${() => close()}>
        ${content}
        <button slot="footer" class="button" autofocus @click=${() => close()}>
          ${host.t(common.done)}
        </button>
      </fileward-dialog>`,
  );
}

/** Makes one change at a time, and shows its outcome in place: a modal dialog dims the toasts. */
export class DialogContent extends BaseElement {
  static override styles: CSSResultGroup = [formStyles, dialogStyles];

  @state() protected busy = false;
  @state() private outcome?: { message: string } | { error: unknown };

  private restoreFocus?: () => void;

  /** `change` resolves with what to tell the user, if anything. */
  protected async attempt(change: () => Promise<unknown>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.outcome = undefined;
    try {
      const message = await change();
      if (typeof message === 'string') this.outcome = { message };
    } catch (error) {
      this.outcome = { error };
    }
    this.busy = false;
  }

  protected renderOutcome(): TemplateResult | typeof nothing {
    const { outcome } = this;
    if (!outcome) return nothing;
    return 'error' in outcome
      ? errorState(this, outcome.error)
      : alertBox('success', outcome.message);
  }

  /** What has loaded stays on screen while it loads again. */
  protected renderTask<Args extends readonly unknown[], Value>(
    task: Task<Args, Value>,
    view: (value: Value) => unknown,
  ): unknown {
    if (task.status === TaskStatus.ERROR)
      return errorState(this, task.error, () => void task.run());
    return task.value === undefined ? spinner(this) : view(task.value);
  }

  protected override willUpdate(): void {
    this.restoreFocus = this.matches(':focus-within') ? rememberFocus() : undefined;
  }

  /** A change often removes the very button that made it. */
  protected override updated(): void {
    if (!this.matches(':focus-within')) this.restoreFocus?.();
  }
}

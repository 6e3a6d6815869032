import { html } from 'lit';
import type { BaseElement } from '../base-element.js';
import { common } from '../labels.js';
import { openDialog } from './open-dialog.js';

export interface Confirmation {
  heading: string;
  /** Text or a template. */
  message: unknown;
  confirmLabel?: string;
  /** Colours the button red, and starts the focus on Cancel. */
  destructive?: boolean;
}

/** Asks a question in a dialog, and resolves with whether the user agreed. */
export async function confirm(host: BaseElement, question: Confirmation): Promise<boolean> {
  const { heading, message, confirmLabel = host.t(common.ok), destructive = false } = question;
  const agreed = await openDialog<boolean>(
    host,
    (close) => html`
      <fileward-dialog heading=${heading} @dismiss=${() => close()}>
        <div id="confirm-message">${message}</div>
        <button
          slot="footer"
          class="button"
          aria-describedby="confirm-message"
          ?autofocus=${destructive}
          @click=${() => close()}
        >
          ${host.t(common.cancel)}
        </button>
        <button
          slot="footer"
          class="button ${destructive ? 'destructive' : 'brand'}"
          aria-describedby="confirm-message"
          ?autofocus=${!destructive}
          @click=${() => close(true)}
        >
          ${confirmLabel}
        </button>
      </fileward-dialog>
    `,
  );
  return agreed ?? false;
}

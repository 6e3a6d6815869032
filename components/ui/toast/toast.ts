import closeIcon from '#icons/utility/close.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { announce, openModals } from '../announce.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { rememberFocus } from '../dom.js';
import { icon } from '../icon.js';
import { common } from '../labels.js';
import { variantIcons, type Variant } from '../states.js';
import { styles } from './toast.styles.js';

export interface Toast {
  message: string;
  /** `success` by default. An error stays until it is closed. */
  variant?: Variant;
  action?: { label: string; run: () => void };
}

const LIFETIME = 6000;
const LIFETIME_WITH_ACTION = 15_000;
const MOST_SHOWN = 4;

/** Shows a message at the top of the window, or the bottom of a narrow one, and announces it. */
export function toast(host: BaseElement, message: Toast): void {
  const { renderRoot } = host.session.root;
  const stack =
    renderRoot.querySelector('fileward-toasts') ??
    renderRoot.appendChild(document.createElement('fileward-toasts'));
  stack.add({ ...message });
  announce(host, message.message);
}

/** Reports a failed request. One that was cancelled on purpose is no failure. */
export function toastError(host: BaseElement, error: unknown): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  toast(host, { variant: 'error', message: host.errorText(error) });
}

@define('fileward-toasts')
export class ToastStack extends BaseElement {
  static override styles = styles;

  private toasts: Toast[] = [];
  private restoreFocus?: () => void;

  add(added: Toast): void {
    const kept = this.toasts.filter((shown) => shown.action || shown.message !== added.message);
    this.toasts = [...kept, added].slice(-MOST_SHOWN);
    this.requestUpdate();
    if (added.variant !== 'error') this.expireLater(added);
    if (!this.isConnected || this.matches(':focus-within')) return;
    this.restoreFocus = rememberFocus();
    // Showing it afresh lifts it above any dialog that has opened since.
    this.popover = 'manual';
    this.togglePopover(false);
    this.showPopover();
  }

  private expireLater(shown: Toast): void {
    setTimeout(
      () => {
        // A toast waits while it is in use, and its action while a dialog keeps it out of reach.
        const waits = this.matches(':hover, :focus-within') || (shown.action && openModals.length);
        if (waits && this.toasts.includes(shown)) this.expireLater(shown);
        else this.drop(shown);
      },
      shown.action ? LIFETIME_WITH_ACTION : LIFETIME,
    );
  }

  private drop(shown: Toast): void {
    this.toasts = this.toasts.filter((other) => other !== shown);
    this.requestUpdate();
  }

  private close(shown: Toast, then?: () => void): void {
    if (this.matches(':focus-within')) this.restoreFocus?.();
    this.drop(shown);
    then?.();
  }

  /** A landmark, so that a screen reader can jump to Undo, but only while there is something in it. */
  protected override willUpdate(): void {
    const isEmpty = this.toasts.length === 0;
    this.role = isEmpty ? null : 'region';
    this.ariaLabel = isEmpty ? null : this.t(common.notifications);
  }

  protected override render(): unknown {
    return repeat(
      this.toasts,
      (shown) => shown,
      (shown) => this.renderToast(shown),
    );
  }

  private renderToast(shown: Toast): TemplateResult {
    const { message, variant = 'success', action } = shown;
    return html`<div class="toast ${variant}">
      ${icon(variantIcons[variant])}
      <p class="grow">${message}</p>
      ${
        action
          ? html`<button class="button" @click=${() => this.close(shown, action.run)}>
              ${action.label}
            </button>`
          : nothing
      }
      <button
        class="icon-button bare"
        aria-label=${this.t(common.close)}
        @click=${() => this.close(shown)}
      >
        ${icon(closeIcon)}
      </button>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-toasts': ToastStack;
  }
}

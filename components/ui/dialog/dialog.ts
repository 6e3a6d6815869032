import closeIcon from '#icons/utility/close.svg';
import { html, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { openModals } from '../announce.js';
import { BaseElement } from '../base-element.js';
import { define } from '../define.js';
import { rememberFocus } from '../dom.js';
import { icon } from '../icon.js';
import { common } from '../labels.js';
import { styles } from './dialog.styles.js';

/**
 * A modal dialog, open for as long as it is rendered. It focuses the content marked `autofocus`,
 * and gives the focus back when it goes.
 *
 * @slot - The body.
 * @slot footer - The buttons.
 * @fires dismiss - The user pressed Escape or Close: stop rendering the dialog.
 */
@define('fileward-dialog')
export class Dialog extends BaseElement {
  static override styles = styles;

  @property() heading = '';
  @property() size: 'small' | 'medium' | 'large' | 'full' = 'small';
  /** Keeps the dialog from being dismissed, as while it saves. */
  @property({ type: Boolean }) busy = false;

  @state() private hasFooter = false;
  @state() private scrolls = false;
  @query('dialog') private dialog!: HTMLDialogElement;
  @query('.body') private body!: HTMLElement;

  private restoreFocus?: () => void;
  private readonly resizes = new ResizeObserver(() => {
    this.scrolls = this.body.scrollHeight > this.body.clientHeight;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => this.show());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.restoreFocus) return;
    this.resizes.disconnect();
    openModals.splice(openModals.indexOf(this.dialog), 1);
    this.dialog.close();
    this.restoreFocus();
    this.restoreFocus = undefined;
  }

  private show(): void {
    if (!this.isConnected || this.restoreFocus) return;
    this.restoreFocus = rememberFocus();
    this.dialog.showModal();
    openModals.push(this.dialog);
    this.resizes.observe(this.body);
    this.querySelector<HTMLElement>('[autofocus]')?.focus();
  }

  private dismiss(event: Event): void {
    event.preventDefault();
    if (!this.busy) this.dispatchEvent(new CustomEvent('dismiss'));
  }

  /** Browsers close a dialog on a second Escape whatever the page says. */
  private reopen(): void {
    if (this.isConnected && !this.dialog.open) this.dialog.showModal();
  }

  protected override willUpdate(): void {
    this.hasFooter = [...this.children].some((child) => child.slot === 'footer');
  }

  protected override render(): TemplateResult {
    return html`
      <dialog
        class=${this.size}
        aria-labelledby="heading"
        @cancel=${this.dismiss}
        @close=${this.reopen}
      >
        <div class="header">
          <h2 id="heading">${this.heading}</h2>
          <button
            class="icon-button bare"
            aria-label=${this.t(common.close)}
            ?disabled=${this.busy}
            @click=${this.dismiss}
          >
            ${icon(closeIcon)}
          </button>
        </div>
        <div class="body" part="body" tabindex=${this.scrolls ? 0 : -1}><slot></slot></div>
        <div class="footer" ?hidden=${!this.hasFooter}>
          <slot name="footer" @slotchange=${() => this.requestUpdate()}></slot>
        </div>
      </dialog>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-dialog': Dialog;
  }
}

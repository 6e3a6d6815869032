import { ContextConsumer } from '@lit/context';
import { LitElement, type CSSResultGroup, type CSSResultOrNative } from 'lit';
import { ApiError } from '../client/api-error.js';
import type { Label, LabelValues } from '../client/catalog.js';
import { ApiClient } from '../client/client.js';
import { Locale } from '../client/locale.js';
import { common } from './labels.js';
import { sessionContext, type Session } from './session.js';
import { baseStyles } from './styles/base.js';
import { buttonStyles } from './styles/button.js';
import { feedbackStyles } from './styles/feedback.js';
import { tokens } from './styles/tokens.js';

const standalone = { client: new ApiClient(), locale: new Locale() };

/** An inner element. It takes its client and language from the public element around it. */
export class BaseElement extends LitElement {
  protected static override finalizeStyles(styles: CSSResultGroup = []): CSSResultOrNative[] {
    return super.finalizeStyles([tokens, baseStyles, buttonStyles, feedbackStyles, styles]);
  }

  protected readonly inherited = new ContextConsumer(this, {
    context: sessionContext,
    subscribe: true,
  });

  /** @internal */
  get session(): Session {
    return this.inherited.value ?? { ...standalone, root: this };
  }

  /**
   * Replaced whenever the server or the user changes, so list it among a task's arguments.
   * @internal
   */
  get client(): ApiClient {
    return this.session.client;
  }

  /** @internal */
  get locale(): Locale {
    return this.session.locale;
  }

  /**
   * A label's text in the current language.
   * @internal
   */
  t(label: Label, values?: LabelValues): string {
    return this.locale.text(label, values);
  }

  /**
   * What to tell the user about a failed request.
   * @internal
   */
  errorText(error: unknown): string {
    if (!(error instanceof ApiError)) return this.t(common.unexpectedError);
    if (error.status === 0) return this.t(common.networkError);
    return error.status === 401 ? this.t(common.sessionExpired) : error.message;
  }

  /**
   * Fires an event that bubbles as far as the element that rendered this one.
   * @internal
   */
  emit(name: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true }));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Toasts and dialogs are appended after this mark, where a render leaves them alone.
    this.renderOptions.renderBefore ??= root.appendChild(document.createComment(''));
    return root;
  }
}

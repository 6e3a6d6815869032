import { ContextProvider } from '@lit/context';
import { property } from 'lit/decorators.js';
import { ApiClient, type ClientOptions } from '../client/client.js';
import { BaseElement } from './base-element.js';
import { LanguageController } from './language.js';
import { sessionContext, type Session } from './session.js';

/**
 * A public element. Given no server or token of its own, it uses those of the one around it.
 *
 * @attr {string} lang - The language of labels, dates and sizes. Defaults to the nearest `lang` on the page.
 */
export class FilewardElement extends BaseElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  /** The Fileward server's URL. Defaults to the page's origin. */
  @property() server?: string;

  /** The user's token, signed by the host's back end. */
  @property() token?: string;

  /** Supplies the token in place of `token`, and is called again after a 401. */
  @property({ attribute: false }) getToken?: () => string | Promise<string>;

  /** The current app, for records that Fileward holds. Defaults to the user's first app. */
  @property() app?: string;

  /** `auto` follows the user's system. Defaults to the page's `color-scheme`. */
  @property({ reflect: true }) theme?: 'light' | 'dark' | 'auto';

  private readonly provider = new ContextProvider(this, { context: sessionContext });
  private readonly languageController = new LanguageController(this);
  private clientInputs: unknown[] = [];

  /** @internal */
  override get session(): Session {
    return this.provider.value ?? this.refreshSession();
  }

  /**
   * Fires a public event, which reaches the host page from any depth.
   * @internal
   */
  override emit(name: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang') this.requestUpdate();
  }

  /** Override it to add a stage or headers. The client is replaced only when the result differs. */
  protected clientOptions(): ClientOptions {
    const { server, token, getToken, app } = this;
    return { server, token, getToken, app };
  }

  protected override performUpdate(): void {
    // Ahead of willUpdate and of every controller, so that all of them see the new client.
    if (this.isUpdatePending) this.refreshSession();
    super.performUpdate();
  }

  private refreshSession(): Session {
    const previous = this.provider.value;
    const client = this.currentClient(previous?.client);
    const locale = this.languageController.current(client);
    const root = this.inherited.value?.root ?? this;
    if (previous?.client === client && previous.locale === locale && previous.root === root) {
      return previous;
    }
    const session = { client, locale, root };
    this.provider.setValue(session);
    return session;
  }

  private currentClient(previous?: ApiClient): ApiClient {
    const outer = this.inherited.value?.client;
    const given = Object.entries(this.clientOptions()).filter(([, value]) => value);
    const own: ClientOptions = Object.fromEntries(given);
    const inputs = [outer, own.getToken, JSON.stringify(own)];
    if (previous && inputs.every((input, index) => input === this.clientInputs[index])) {
      return previous;
    }
    this.clientInputs = inputs;
    // The outer user's token must not travel to another server, nor renew another user's.
    if (!outer || own.server || own.token || own.getToken) {
      return new ApiClient({ server: outer?.server, ...own });
    }
    return given.length ? outer.with(own) : outer;
  }
}

import lockIcon from '#icons/utility/lock.svg';
import { ContextProvider } from '@lit/context';
import { html, nothing, type TemplateResult } from 'lit';
import { query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { hasStatus } from '../client/api-error.js';
import type { ClientOptions } from '../client/client.js';
import type { AppInfo } from '../client/records.js';
import { define } from '../ui/define.js';
import { FilewardElement } from '../ui/fileward-element.js';
import { emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { Account, outcomeInAddress } from './account.js';
import { consoleContext, type ConsoleState } from './console-context.js';
import { styles } from './fileward-console.styles.js';
import './header/header.js';
import './header/stage-banner.js';
import { Identity } from './identity.js';
import { labels } from './labels.js';
import { applyPreferences, readPreferences } from './preferences.js';
import { currentRoute, href, navigate } from './route.js';
import './screen-outlet.js';
import './sign-in.js';

/** The whole console: sign-in, header, navigation and the screen that the address names. */
@define('fileward-console')
export class FilewardConsole extends FilewardElement {
  static override styles = [cardStyles, styles];

  @state() private route = currentRoute();
  @query('main') private main?: HTMLElement;

  private readonly account = new Account(this, () => this.server ?? serverOfPage());
  private readonly identity = new Identity(this);
  private readonly shell = new ContextProvider(this, { context: consoleContext });
  private shellInputs: unknown[] = [];

  constructor() {
    super();
    this.addEventListener('deploymentdone', () => void this.identity.refresh());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    applyPreferences(readPreferences());
    addEventListener('hashchange', this.onAddressChange);
    void this.account.start();
    this.route = currentRoute();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.onAddressChange);
  }

  private get currentApp(): AppInfo | undefined {
    const apps = this.identity.value?.apps ?? [];
    return apps.find(({ name }) => name === this.account.visit.app) ?? apps[0];
  }

  protected override clientOptions(): ClientOptions {
    return { ...this.account.clientOptions, app: this.currentApp?.name };
  }

  private readonly onAddressChange = (): void => {
    if (outcomeInAddress()) void this.account.start();
    const previous = this.route;
    this.route = currentRoute();
    if (this.route.path === previous.path) return;
    scrollTo(0, 0);
    this.main?.focus({ preventScroll: true });
  };

  private skipToContent(event: Event): void {
    event.preventDefault();
    this.main?.focus();
  }

  /** A message may name something that the next user must not see. */
  private forgetMessages(): void {
    for (const each of this.renderRoot.querySelectorAll('fileward-toasts, #announcer p'))
      each.remove();
  }

  protected override willUpdate(): void {
    if (this.account.starting) return;
    this.identity.follow(this.account.clientOptions);
    if (this.identity.loading) this.forgetMessages();
    const inputs = [this.identity.value, this.currentApp];
    if (inputs.every((input, index) => input === this.shellInputs[index])) return;
    this.shellInputs = inputs;
    // Screens on their way out may still update, so the last state is never withdrawn.
    if (this.identity.value) this.shell.setValue(this.shellState(this.identity.value));
  }

  private shellState(user: Pick<ConsoleState, 'me' | 'apps'>): ConsoleState {
    const { account } = this;
    return {
      ...user,
      app: this.currentApp,
      stage: account.visit.stage ?? 'production',
      demo: Boolean(account.options?.demoUsers),
      setApp: (app) => account.change({ app }),
      setStage: (stage) => account.change({ stage }),
      viewAs: (viewAs) => {
        account.change({ viewAs, stage: 'production' });
        navigate(href('/'));
      },
      refresh: () => void this.identity.refresh(),
      setTitle: (title) => (document.title = this.t(labels.documentTitle, { title })),
    };
  }

  protected override render(): TemplateResult {
    const { account, identity } = this;
    if (account.starting) return html`<main>${spinner(this)}</main>`;
    if (!account.visit.token) {
      return html`<main>
        <fileward-sign-in .account=${account} .problem=${account.problem}></fileward-sign-in>
      </main>`;
    }
    const me = identity.value?.me;
    return html`
      <header>
        <a class="skip-link button" href=${location.hash || '#/'} @click=${this.skipToContent}
          >${this.t(labels.skipToContent)}</a
        >
        <fileward-stage-banner
          .account=${account}
          .visit=${account.visit}
          .me=${me}
        ></fileward-stage-banner>
        <fileward-console-header
          .account=${account}
          .shell=${me && this.shell.value}
          .route=${this.route}
        ></fileward-console-header>
      </header>
      <main tabindex="-1">${this.renderContent()}</main>
    `;
  }

  private renderContent(): unknown {
    const { loading, error, value } = this.identity;
    if (loading) return spinner(this);
    // Keyed, so that nothing loaded for one user, stage or app is ever shown under another.
    if (value)
      return keyed(
        this.client,
        html`<fileward-screen-outlet .route=${this.route}></fileward-screen-outlet>`,
      );
    const denied = hasStatus(error, 403);
    const heading = this.t(denied ? labels.noAccess : labels.cannotLoad);
    document.title = this.t(labels.documentTitle, { title: heading });
    return html`<div class="card card-body">
      <h1 class="visually-hidden">${heading}</h1>
      ${denied ? emptyState({ icon: lockIcon, heading, message: error.message }) : nothing}
      ${denied ? nothing : errorState(this, error, () => void this.identity.refresh())}
    </div>`;
  }
}

/** The server may sit on a sub-path. */
function serverOfPage(): string {
  return new URL('.', location.href).href;
}

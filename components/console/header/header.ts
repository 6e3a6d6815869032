import setupIcon from '#icons/utility/setup.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { DemoUser } from '../../client/sign-in.js';
import { announce } from '../../ui/announce.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import '../../ui/menu/menu.js';
import { tabStyles } from '../../ui/tabs.js';
import { toastError } from '../../ui/toast/toast.js';
import type { Account } from '../account.js';
import { brand, brandStyles } from '../brand.js';
import type { ConsoleState } from '../console-context.js';
import { labels } from '../labels.js';
import { isWithin, mainLinks, setupSections } from '../navigation.js';
import { href, type Route } from '../route.js';
import './app-launcher.js';
import './global-search.js';
import { styles } from './header.styles.js';
import './user-menu.js';

@define('fileward-console-header')
export class ConsoleHeader extends BaseElement {
  static override styles = [tabStyles, brandStyles, styles];

  @property({ attribute: false }) account!: Account;
  /** Undefined for a user without access, who can still switch user or sign out. */
  @property({ attribute: false }) shell?: ConsoleState;
  @property({ attribute: false }) route!: Route;

  private async switchTo({ id, name }: DemoUser): Promise<void> {
    try {
      await this.account.becomeDemoUser(id);
      this.requestUpdate();
      announce(this, this.t(labels.signedInAs, { name }));
    } catch (error) {
      toastError(this, error);
    }
  }

  protected override updated(): void {
    const tabs = this.renderRoot.querySelector('.tabs');
    const current = tabs?.querySelector<HTMLElement>('[aria-current]');
    // Sideways only: scrollIntoView would also pull the page back to its top.
    if (current) tabs?.scrollTo({ left: current.offsetLeft - tabs.clientWidth / 3 });
  }

  protected override render(): TemplateResult {
    const { shell, account, route } = this;
    const demoUsers = account.options?.demoUsers;
    const searched = route.path === '/search' ? route.query.get('q') : '';
    return html`
      <div class="top">
        <a class="home" href=${href('/')} aria-label="Fileward">${brand()}</a>
        ${shell ? keyed(this.client, html`<fileward-global-search .text=${searched ?? ''}></fileward-global-search>`) : nothing}
        <div class="tools">
          ${demoUsers ? this.renderSwitcher(demoUsers) : nothing}
          <fileward-user-menu
            .me=${shell?.me}
            @signout=${() => account.signOut()}
          ></fileward-user-menu>
        </div>
      </div>
      ${shell ? this.renderNavigation(shell) : nothing}
    `;
  }

  private renderSwitcher(users: DemoUser[]): TemplateResult {
    const current = users.find(({ id }) => id === this.account.visit.demoUserId);
    const items = users.map((user) => ({
      label: user.name,
      hint: user.description,
      checked: user === current,
      run: () => void this.switchTo(user),
    }));
    const text = current
      ? this.t(labels.switchUserFrom, { name: current.name })
      : this.t(labels.switchUser);
    return html`<fileward-menu text=${text} .items=${items}></fileward-menu>`;
  }

  private renderNavigation(shell: ConsoleState): TemplateResult {
    const current = (path: string): 'page' | typeof nothing =>
      isWithin(this.route.path, path) ? 'page' : nothing;
    const hasSetup = setupSections(this, shell.me).length > 0;
    return html`<nav aria-label=${this.t(labels.mainNavigation)}>
      <fileward-app-launcher></fileward-app-launcher>
      <div class="tabs">
        ${mainLinks(this, shell).map(({ path, text }) => html`<a class="tab" href=${href(path)} aria-current=${current(path)}>${text}</a>`)}
        ${hasSetup ? html`<a class="tab setup" href=${href('/setup')} aria-current=${current('/setup')}>${icon(setupIcon)} ${this.t(labels.setup)}</a>` : nothing}
      </div>
    </nav>`;
  }
}

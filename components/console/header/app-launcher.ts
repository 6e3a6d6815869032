import appIcon from '#icons/standard/app.svg';
import launcherIcon from '#icons/utility/apps.svg';
import checkIcon from '#icons/utility/check.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { query } from 'lit/decorators.js';
import type { AppInfo } from '../../client/records.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import { ConsoleElement } from '../console-element.js';
import { labels } from '../labels.js';
import { mainLinks, openApp } from '../navigation.js';
import { href } from '../route.js';
import { panelStyles } from './panel.styles.js';

const styles = css`
  :host {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
  .icon-button {
    --icon-size: 1.25rem;
  }
  .app-name {
    max-inline-size: 25vw;
    font-size: 1.23em;
  }
  h2 {
    margin-block-end: 0.25rem;
    font-size: 1em;
  }
  .item {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    inline-size: 100%;
    padding: 0.375rem 0.5rem;
    border-radius: var(--fw-radius);
  }
  .item:hover {
    background: var(--fw-surface-alt);
    text-decoration: none;
  }
  small {
    display: block;
    font-size: 0.92em;
  }
`;

@define('fileward-app-launcher')
export class AppLauncher extends ConsoleElement {
  static override styles = [panelStyles, styles];

  @query('.panel') private panel!: HTMLElement;

  private close(): void {
    this.panel.hidePopover();
  }

  private open(app: AppInfo): void {
    this.close();
    openApp(this.shell, app);
  }

  protected override render(): TemplateResult {
    const { apps, app } = this.shell;
    const name = this.t(labels.appLauncher);
    return html`
      <button class="icon-button bare" popovertarget="panel" aria-label=${name} title=${name}>
        ${icon(launcherIcon)}
      </button>
      <div id="panel" class="panel" popover role="dialog" aria-label=${name}>
        <div>
          <h2>${this.t(labels.apps)}</h2>
          ${
            apps.length
              ? html`<ul class="plain-list">
                  ${apps.map((each) => this.renderApp(each))}
                </ul>`
              : html`<p class="muted">${this.t(labels.noApps)}</p>`
          }
        </div>
        <div>
          <h2>${this.t(labels.items)}</h2>
          <ul class="plain-list">
            ${mainLinks(this, this.shell).map(({ path, text }) => html`<li><a class="item" href=${href(path)} @click=${this.close}>${text}</a></li>`)}
          </ul>
        </div>
      </div>
      <span class="app-name truncate">${app?.label ?? this.t(labels.console)}</span>
    `;
  }

  private renderApp(app: AppInfo): TemplateResult {
    const isCurrent = app === this.shell.app;
    return html`<li>
      <button class="link item" aria-current=${isCurrent} @click=${() => this.open(app)}>
        ${icon(appIcon, { class: 'tile large' })}
        <span class="grow"
          ><b>${app.label}</b>
          <small class="muted">${this.t(labels.yourRole, { role: app.role })}</small></span
        >
        ${isCurrent ? icon(checkIcon) : nothing}
      </button>
    </li>`;
  }
}

import userIcon from '#icons/utility/user.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Me } from '../../client/me.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { valueOf } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { formStyles } from '../../ui/styles/form.js';
import { labels } from '../labels.js';
import {
  applyPreferences,
  LANGUAGES,
  nativeName,
  readPreferences,
  savePreferences,
  THEMES,
  type Preferences,
} from '../preferences.js';
import { panelStyles } from './panel.styles.js';

const THEME_LABELS = { auto: labels.themeAuto, light: labels.themeLight, dark: labels.themeDark };

const styles = css`
  .avatar,
  .avatar:hover {
    border: 0;
    border-radius: 50%;
    background: var(--fw-brand-fill);
    color: var(--fw-on-brand);
    --icon-size: 1rem;
  }
  .profile {
    overflow-wrap: anywhere;
    --gap: 0.375rem;
  }
  .profile .row {
    gap: 0.25rem;
  }
`;

/** @fires signout */
@define('fileward-user-menu')
export class UserMenu extends BaseElement {
  static override styles = [formStyles, panelStyles, styles];

  @property({ attribute: false }) me?: Me;

  @state() private preferences = readPreferences();

  private prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    savePreferences(this.preferences);
    applyPreferences(this.preferences);
  }

  protected override render(): TemplateResult {
    const { language, theme } = this.preferences;
    const name = this.t(labels.userMenu);
    return html`
      <button class="icon-button avatar" popovertarget="panel" aria-label=${name} title=${name}>
        ${icon(userIcon)}
      </button>
      <div id="panel" class="panel" popover role="dialog" aria-label=${name}>
        ${this.me ? this.renderProfile(this.me) : nothing}
        <div class="stack">
          <div class="field">
            <label class="field-label" for="language">${this.t(labels.language)}</label>
            <select
              id="language"
              class="input"
              @change=${(event: Event) => this.prefer({ language: valueOf(event) })}
            >
              <option value="">${this.t(labels.browserLanguage)}</option>
              ${LANGUAGES.map((tag) => html`<option value=${tag} lang=${tag} ?selected=${tag === language}>${nativeName(tag)}</option>`)}
            </select>
          </div>
          <div class="field">
            <label class="field-label" for="theme">${this.t(labels.theme)}</label>
            <select
              id="theme"
              class="input"
              @change=${(event: Event) => this.prefer({ theme: valueOf(event) as Preferences['theme'] })}
            >
              ${THEMES.map((each) => html`<option value=${each} ?selected=${each === theme}>${this.t(THEME_LABELS[each])}</option>`)}
            </select>
          </div>
        </div>
        <div>
          <button class="button" @click=${() => this.emit('signout')}>
            ${this.t(labels.signOut)}
          </button>
        </div>
      </div>
    `;
  }

  private renderProfile({ id, name, role, permissionSets }: Me): TemplateResult {
    return html`<div class="profile stack">
      <h2>${name || id}</h2>
      <p class="muted">${role ? this.t(labels.yourRole, { role }) : this.t(labels.noRole)}</p>
      <ul class="plain-list row" aria-label=${this.t(labels.permissionSets)}>
        ${permissionSets.map((set) => html`<li class="badge">${set}</li>`)}
      </ul>
    </div>`;
  }
}

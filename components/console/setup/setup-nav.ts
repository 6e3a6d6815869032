import downIcon from '#icons/utility/chevrondown.svg';
import searchIcon from '#icons/utility/search.svg';
import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { define } from '../../ui/define.js';
import { valueOf } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { fold } from '../../ui/keyboard.js';
import { common } from '../../ui/labels.js';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { ConsoleElement } from '../console-element.js';
import { labels } from '../labels.js';
import { isWithin, setupSections, type NavLink } from '../navigation.js';
import { href } from '../route.js';

const styles = css`
  #links {
    padding-block-end: 0.5rem;
  }
  .with-icon {
    margin: 0.75rem 0.75rem 0.5rem;
  }
  .section,
  .none {
    padding: 0.625rem 1rem 0.125rem;
    color: var(--fw-text-weak);
    font-size: 0.92em;
    font-weight: 700;
  }
  .section {
    margin-block-start: 0.375rem;
    border-block-start: 1px solid var(--fw-border);
  }
  a {
    display: block;
    padding: 0.3125rem 1rem;
    color: inherit;
    outline-offset: -2px;
  }
  a:hover {
    background: var(--fw-surface-alt);
    text-decoration: none;
  }
  a[aria-current] {
    padding-inline-start: 0.75rem;
    border-inline-start: 0.25rem solid var(--fw-brand-fill);
    background: var(--fw-brand-tint);
    font-weight: 700;
  }
  .toggle {
    justify-content: space-between;
    inline-size: 100%;
  }
  @media (width >= 52rem) {
    .toggle {
      display: none;
    }
  }
  @media (width < 52rem) {
    [aria-expanded='false'] + #links {
      display: none;
    }
  }
`;

/** Setup's side navigation. In a narrow window it folds behind a button. */
@define('fileward-setup-nav')
export class SetupNav extends ConsoleElement {
  static override styles = [cardStyles, formStyles, styles];

  @property() path = '';

  @state() private sought = '';
  @state() private expanded = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('path')) this.expanded = false;
  }

  protected override render(): TemplateResult {
    const matches = ({ text }: NavLink): boolean => fold(text).includes(fold(this.sought.trim()));
    const sections = setupSections(this, this.shell.me)
      .map(({ heading, links }) => ({ heading, links: links.filter(matches) }))
      .filter(({ links }) => links.length > 0);
    const quickFind = this.t(labels.quickFind);
    return html`<nav class="card" aria-label=${this.t(labels.setup)}>
      <button
        class="button bare toggle"
        aria-expanded=${this.expanded}
        aria-controls="links"
        @click=${() => (this.expanded = !this.expanded)}
      >
        ${this.t(labels.setupMenu)} ${icon(downIcon)}
      </button>
      <div id="links">
        <div class="with-icon">
          ${icon(searchIcon)}
          <input
            class="input"
            type="search"
            aria-label=${quickFind}
            placeholder=${quickFind}
            @input=${(event: Event) => (this.sought = valueOf(event))}
          />
        </div>
        <a href=${href('/setup')} aria-current=${this.path === '/setup' ? 'page' : nothing}
          >${this.t(labels.setupHome)}</a
        >
        ${sections.map(
          ({ heading, links }, index) =>
            html` <p class="section" id="section-${index}">${heading}</p>
              <ul class="plain-list" aria-labelledby="section-${index}">
                ${links.map((link) => this.renderLink(link))}
              </ul>`,
        )}
        ${sections.length ? nothing : html`<p class="none" role="status">${this.t(common.noMatches)}</p>`}
      </div>
    </nav>`;
  }

  private renderLink({ path, text }: NavLink): TemplateResult {
    return html`<li>
      <a href=${href(path)} aria-current=${isWithin(this.path, path) ? 'page' : nothing}>${text}</a>
    </li>`;
  }
}

import { css, html, nothing, type TemplateResult } from 'lit';
import type { NavLink } from './navigation.js';
import { href } from './route.js';

/** A card of links, each with a line about it. The host needs `cardStyles` and {@link linkCardStyles}. */
export function linkCards(heading: string, links: NavLink[]): TemplateResult | typeof nothing {
  if (links.length === 0) return nothing;
  return html`<section class="card">
    <div class="card-header"><h2 class="card-title">${heading}</h2></div>
    <ul class="plain-list card-body link-cards">
      ${links.map(
        ({ path, text, description }) =>
          html`<li>
            <a href=${href(path)}>${text}</a>
            ${description ? html`<p class="muted">${description}</p>` : nothing}
          </li>`,
      )}
    </ul>
  </section>`;
}

export const linkCardStyles = css`
  .link-cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr));
    gap: 0.75rem;
  }
  .link-cards li {
    position: relative;
    padding: 0.75rem;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    overflow-wrap: anywhere;
  }
  .link-cards li:hover {
    border-color: var(--fw-brand);
  }
  .link-cards a {
    font-size: 1.08em;
    font-weight: 700;
  }
  .link-cards a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
`;

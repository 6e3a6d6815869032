import { css, html, nothing, type TemplateResult } from 'lit';
import { icon } from './icon.js';

export interface PageHeader {
  /** An icon from `#icons/standard/`. */
  icon: string;
  /** Small text or a link above the title, such as the object's name. */
  eyebrow?: unknown;
  title: string;
  /** A line under the title, such as a count or what the screen is for. */
  summary?: unknown;
  actions?: unknown;
}

/** The heading of a console screen. The element that renders it needs {@link pageHeaderStyles}. */
export function pageHeader(header: PageHeader): TemplateResult {
  return html`<div class="page-header">
    ${icon(header.icon, { class: 'tile large' })}
    <div class="page-heading">
      ${header.eyebrow ? html`<div class="muted">${header.eyebrow}</div>` : nothing}
      <h1>${header.title}</h1>
    </div>
    ${header.actions ? html`<div class="row">${header.actions}</div>` : nothing}
    ${header.summary ? html`<div class="page-summary muted">${header.summary}</div>` : nothing}
  </div>`;
}

export const pageHeaderStyles = css`
  .page-header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 0.75rem;
    padding: 0.875rem 1rem;
    border: 1px solid var(--fw-border);
    border-radius: var(--fw-radius);
    background: var(--fw-surface);
    box-shadow: 0 2px 2px rgb(0 0 0 / 0.05);
  }
  .page-heading {
    flex: 1 10rem;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }
  .page-summary {
    flex-basis: 100%;
    min-inline-size: 0;
  }
`;

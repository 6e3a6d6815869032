import { html, type TemplateResult } from 'lit';
import type { Label } from '../client/catalog.js';
import type { BaseElement } from '../ui/base-element.js';
import { icon } from '../ui/icon.js';
import { labels } from './labels.js';
import { href } from './route.js';

/** A whole screen that says why there is nothing here. The host needs `cardStyles`. */
export function deadEnd(
  host: BaseElement,
  markup: string,
  heading: Label,
  message: Label,
  action = html`<a class="button" href=${href('/')}>${host.t(labels.goHome)}</a>`,
): TemplateResult {
  return html`<div class="card card-body">
    <div class="empty">
      ${icon(markup, { class: 'large' })}
      <h1 class="empty-heading">${host.t(heading)}</h1>
      <p>${host.t(message)}</p>
      ${action}
    </div>
  </div>`;
}

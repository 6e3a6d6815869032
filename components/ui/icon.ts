/*! Icons: Lightning Design System, (c) Salesforce, Inc., unmodified, under CC BY-ND 4.0 (https://creativecommons.org/licenses/by-nd/4.0/). */
import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

export interface IconOptions {
  /** Names an icon that carries meaning. Without it the icon is decoration. */
  label?: string;
  /** `small`, `medium` or `large`; `tile` for a coloured square; `flip` to mirror right-to-left. */
  class?: string;
}

/** Draws an icon imported from `#icons/`. The markup is trusted: never pass anything else. */
export function icon(markup: string, options: IconOptions = {}): TemplateResult {
  const { label } = options;
  return html`<span
    class="icon ${options.class ?? ''}"
    role=${label ? 'img' : nothing}
    aria-label=${label ?? nothing}
    aria-hidden=${label ? nothing : 'true'}
    title=${label ?? nothing}
    >${unsafeHTML(markup)}</span
  >`;
}

import { html, type TemplateResult } from 'lit';

/** A table that the keyboard can scroll although it holds no controls. The host needs `tableStyles`. */
export function scrollingTable(label: string, content: unknown): TemplateResult {
  return html`<div class="table-scroll" role="group" tabindex="0" aria-label=${label}>
    <table class="table" aria-label=${label}>
      ${content}
    </table>
  </div>`;
}

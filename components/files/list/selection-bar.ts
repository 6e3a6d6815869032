import closeIcon from '#icons/utility/close.svg';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Label } from '../../client/catalog.js';
import type { FileAction } from '../../client/files.js';
import { icon } from '../../ui/icon.js';
import { common } from '../../ui/labels.js';
import type { FileCard } from '../file-card.js';
import { labels } from '../labels.js';
import { act } from '../menus.js';

/** What can be done with the selected files. */
export function selectionBar(card: FileCard): TemplateResult | typeof nothing {
  const { host, list } = card;
  const { selection, total } = list;
  const count = selection.count(total);
  if (count === 0) return nothing;

  const someAllow = (action: FileAction): boolean =>
    selection.isInverted || [...selection.marked.values()].some(({ can }) => can.includes(action));
  const button = (
    label: Label,
    action: 'downloadSelected' | 'categorizeSelected' | 'deleteSelected',
  ): TemplateResult =>
    html`<button class="button small" @click=${() => act(card, (actions) => actions[action](card))}>
      ${host.t(label)}
    </button>`;
  const selectAll = (selected: boolean): void => {
    if (!selected)
      host.renderRoot.querySelector<HTMLElement>('.scroller')?.focus({ preventScroll: true });
    selection.setAll(selected);
  };

  return html`<div class="selection-bar row" part="selection">
    <input
      type="checkbox"
      aria-label=${host.t(labels.selectAll)}
      title=${host.t(labels.selectAll)}
      .checked=${live(count >= total)}
      .indeterminate=${live(count < total)}
      @change=${() => selectAll(count < total)}
    />
    <strong role="status">${host.t(labels.selected, { count })}</strong>
    <div class="bulk-actions row">
      ${button(labels.download, 'downloadSelected')}
      ${list.address.mode === 'Isolated' && list.can('setCategory') ? button(labels.setCategory, 'categorizeSelected') : nothing}
      ${someAllow('delete') ? button(common.delete, 'deleteSelected') : nothing}
    </div>
    <button
      class="icon-button small bare"
      aria-label=${host.t(labels.clearSelection)}
      title=${host.t(labels.clearSelection)}
      @click=${() => selectAll(false)}
    >
      ${icon(closeIcon)}
    </button>
  </div>`;
}

import { css, html, type TemplateResult } from 'lit';
import { consume } from './dom.js';
import { indexAfterKey } from './keyboard.js';

export interface Tabs<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: string }[];
  selected: Id;
  onSelect: (id: Id) => void;
  /** The selected tab's content. */
  panel: unknown;
}

/** A tab bar and its panel. The element that renders it needs {@link tabStyles}. */
export function tabs<Id extends string>(options: Tabs<Id>): TemplateResult {
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const tab = event.currentTarget as HTMLElement;
    const forward = tab.matches(':dir(rtl)') ? 'ArrowLeft' : 'ArrowRight';
    if (!/^(ArrowLeft|ArrowRight|Home|End)$/.test(event.key)) return;
    consume(event);
    const key = event.key.replace(/^Arrow.*/, event.key === forward ? 'ArrowDown' : 'ArrowUp');
    const next = indexAfterKey(key, index, options.tabs.length, { wrap: true }) ?? index;
    const nextTab = tab.parentElement?.children[next] as HTMLElement;
    nextTab.focus();
    nextTab.click();
  };
  return html`
    <div class="tabs" role="tablist" aria-label=${options.label}>
      ${options.tabs.map(
        ({ id, label }, index) => html`
          <button
            class="tab"
            type="button"
            role="tab"
            id="tab-${id}"
            aria-selected=${id === options.selected}
            tabindex=${id === options.selected ? 0 : -1}
            @click=${() => options.onSelect(id)}
            @keydown=${(event: KeyboardEvent) => onKeyDown(event, index)}
          >
            ${label}
          </button>
        `,
      )}
    </div>
    <div class="tab-panel" role="tabpanel" aria-labelledby="tab-${options.selected}">
      ${options.panel}
    </div>
  `;
}

/** Also styles a `nav.tabs` of `a.tab` links, the current one marked with `aria-current`. */
export const tabStyles = css`
  .tabs {
    display: flex;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--fw-border);
  }
  .tab {
    padding: 0.625rem 1rem;
    border: 0;
    background: none;
    color: var(--fw-text-weak);
    white-space: nowrap;
    cursor: pointer;
    outline-offset: -2px;
  }
  .tab:hover {
    color: var(--fw-text);
    text-decoration: none;
    box-shadow: inset 0 -2px var(--fw-brand);
  }
  .tab:is([aria-selected='true'], [aria-current]) {
    color: var(--fw-text);
    font-weight: 700;
    box-shadow: inset 0 -3px var(--fw-brand);
  }
  .tab-panel {
    padding-block-start: 1rem;
  }
`;

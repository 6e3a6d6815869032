import searchIcon from '#icons/utility/search.svg';
import { html, type TemplateResult } from 'lit';
import { valueOf } from './dom.js';
import { icon } from './icon.js';
import { fold } from './keyboard.js';

/** A search input. The element that renders it needs `formStyles`. */
export function searchBox(
  label: string,
  query: string,
  onSearch: (query: string) => void,
): TemplateResult {
  return html`<div class="with-icon search">
    ${icon(searchIcon)}
    <input
      class="input"
      type="search"
      aria-label=${label}
      placeholder=${label}
      .value=${query}
      @input=${(event: Event) => onSearch(valueOf(event))}
    />
  </div>`;
}

/** The items whose text contains every word of the query. */
export function matching<T>(
  items: readonly T[],
  query: string,
  textOf: (item: T) => string,
): readonly T[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return items;
  return items.filter((item) => {
    const text = fold(textOf(item));
    return words.every((word) => text.includes(word));
  });
}

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FileInfo } from '../../client/files.js';
import { fold } from '../../ui/keyboard.js';
import '../../ui/menu/menu.js';
import type { FileCard } from '../file-card.js';
import { labels } from '../labels.js';
import { fileMenu, openFile } from '../menus.js';
import { categoryBadge, fileFacts, lock } from './file-facts.js';
import { fileIcon } from './file-icon.js';
import './thumbnail.js';

/** The files in view, as rows or as tiles. */
export function fileRows(card: FileCard, asTiles: boolean): TemplateResult {
  const { list, viewport } = card;
  const { start, end } = viewport.range;
  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
  return html`<div
    class="scroller ${viewport.isWindowed ? 'windowed' : ''}"
    tabindex="-1"
    @scroll=${viewport.follow}
    @keydown=${viewport.onScrollerKeyDown}
  >
    <ul
      class="plain-list ${asTiles ? 'tiles' : 'rows'} ${list.filter.q ? 'searching' : ''}"
      part="list"
      aria-labelledby="heading"
    >
      ${repeat(
        indexes,
        (index) => list.at(index)?.id ?? index,
        (index) => {
          const file = list.at(index);
          return file
            ? fileRow(card, file, index, asTiles)
            : html`<li class="placeholder" aria-hidden="true"></li>`;
        },
      )}
    </ul>
  </div>`;
}

function fileRow(card: FileCard, file: FileInfo, index: number, asTile: boolean): TemplateResult {
  const { host, list, viewport } = card;
  const isSelected = list.selection.has(file);
  const tabIndex = viewport.isTabStop(index) ? nothing : -1;
  const onKeyDown = (event: KeyboardEvent): void => viewport.onKeyDown(event, index);
  const toggle = (event: MouseEvent): void =>
    list.selection.toggle(file, event.shiftKey ? list.slice?.files : []);
  return html`<li
    class="file ${isSelected ? 'selected' : ''}"
    part="file"
    aria-posinset=${index + 1}
    aria-setsize=${list.total}
    @contextmenu=${openMenu}
    @focusin=${() => viewport.onFocus(index)}
  >
    <label class="check">
      <input
        type="checkbox"
        tabindex=${tabIndex}
        aria-label=${host.t(labels.select, { name: file.title })}
        .checked=${live(isSelected)}
        @click=${toggle}
        @keydown=${onKeyDown}
      />
    </label>
    ${
      asTile && file.hasThumbnail
        ? html`<fileward-thumbnail class="picture" .fileId=${file.id} .version=${file.version}
            >${fileIcon(file)}</fileward-thumbnail
          >`
        : html`<span class="picture">${fileIcon(file)}</span>`
    }
    <div class="text">
      <div class="line">
        <button
          class="name link"
          part="file-name"
          title=${file.name}
          tabindex=${tabIndex}
          @click=${() => openFile(card, file, index)}
          @keydown=${onKeyDown}
        >
          <bdi class="truncate">${file.title}</bdi>
        </button>
        ${lock(host, file)}
      </div>
      <div class="line about">
        <span class="facts muted">${fileFacts(host, file)}</span>${categoryBadge(file)}
      </div>
      ${file.snippet ? html`<p class="truncate muted" dir="auto">${highlighted(file.snippet, list.filter.q)}</p>` : nothing}
    </div>
    <fileward-menu
      variant="small"
      tabindex=${tabIndex}
      label=${host.t(labels.actionsFor, { name: file.title })}
      .items=${fileMenu(card, file, index)}
    ></fileward-menu>
  </li>`;
}

function openMenu(event: MouseEvent): void {
  (event.currentTarget as Element).querySelector('fileward-menu')?.openAt(event);
}

const WORD = /([\p{L}\p{M}\p{N}]+)/u;

/** Marks the words that begin with a word of the search. */
function highlighted(snippet: string, search = ''): unknown[] {
  const wanted = fold(search)
    .split(WORD)
    .filter((part) => WORD.test(part));
  return snippet
    .split(WORD)
    .map((part) =>
      wanted.some((word) => fold(part).startsWith(word)) ? html`<mark>${part}</mark>` : part,
    );
}

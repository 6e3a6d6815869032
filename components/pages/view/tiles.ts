import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Page, PageRequest, Part, Tile } from '../../client/pages.js';
import '../../files/fileward-files.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';
import { ruleMarker, titleOf } from './part-title.js';
import './tile-data.js';

/** A page with the request that gave it, which its tiles repeat so that the two always agree. */
export interface Shown {
  page: Page;
  request: PageRequest;
}

export function heading(level: number, content: unknown): TemplateResult {
  return html`<div role="heading" aria-level=${level}>${content}</div>`;
}

/** Only builders are told that a part has a rule. */
export function marker(host: BaseElement, { building, filters }: Page, part: Part): unknown {
  return building ? ruleMarker(host, part, filters) : nothing;
}

function needsRecord(tile: Tile): boolean {
  if (tile.kind === 'files') return !tile.recordId;
  return tile.kind !== 'text' && tile.recordField !== null;
}

function renderTile(
  host: BaseElement,
  { page, request }: Shown,
  tile: Tile,
  level: number,
): unknown {
  const rule = marker(host, page, tile);
  const title = heading(level, [titleOf(host, tile), rule]);
  const card = (content: unknown): TemplateResult =>
    html`<div class="card card-body stack ${tile.width}">
      ${tile.title || rule !== nothing ? title : nothing} ${content}
    </div>`;
  if (needsRecord(tile) && !request.recordId) {
    return page.building ? card(html`<p class="muted">${host.t(labels.needsRecord)}</p>`) : nothing;
  }
  if (tile.kind === 'text') return card(html`<p class="text">${tile.text}</p>`);
  if (tile.kind !== 'files') {
    return card(html`<fileward-tile-data .page=${request} .tile=${tile}></fileward-tile-data>`);
  }
  return html`<div class="stack ${tile.width}">
    ${rule === nothing ? nothing : title}
    <fileward-files
      record-id=${tile.recordId || request.recordId}
      storage-mode=${tile.storageMode}
      card-title=${titleOf(host, tile)}
    ></fileward-files>
  </div>`;
}

export function renderTiles(
  host: BaseElement,
  shown: Shown,
  tiles: readonly Tile[],
  level: number,
): TemplateResult {
  return html`<div class="tiles">
    ${repeat(
      tiles,
      ({ id }) => id,
      (tile) => renderTile(host, shown, tile, level),
    )}
  </div>`;
}

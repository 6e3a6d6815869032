import lockIcon from '#icons/utility/lock.svg';
import { html, nothing, type TemplateResult } from 'lit';
import type { FileInfo } from '../../client/files.js';
import type { BaseElement } from '../../ui/base-element.js';
import { icon } from '../../ui/icon.js';
import { labels } from '../labels.js';

/** In lower case and without the dot; empty if there is none. */
function extensionOf(name: string): string {
  return /\.([^.]+)$/.exec(name.replace(/[.\s]+$/, ''))?.[1]?.toLowerCase() ?? '';
}

/** Short facts on one line. Each keeps its own direction on a right-to-left page. */
export function facts(...parts: (string | null | undefined | false)[]): TemplateResult[] {
  return parts
    .filter(Boolean)
    .map((part, index) => html`<span>${index ? ' • ' : ''}<bdi>${part}</bdi></span>`);
}

export function fileFacts({ locale }: BaseElement, file: FileInfo): TemplateResult[] {
  const extension = extensionOf(file.name);
  return facts(
    locale.date(file.createdAt),
    locale.size(file.size),
    extension !== extensionOf(file.title) && extension,
  );
}

export function lock(host: BaseElement, file: FileInfo): TemplateResult | typeof nothing {
  return file.private
    ? icon(lockIcon, { label: host.t(labels.private), class: 'small lock' })
    : nothing;
}

export function categoryBadge({ category }: FileInfo): TemplateResult | typeof nothing {
  if (!category) return nothing;
  return html`<span class="badge" part="category" title=${category}
    ><bdi class="truncate">${category}</bdi></span
  >`;
}

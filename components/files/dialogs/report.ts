import { html, nothing } from 'lit';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from '../actions/labels.js';
import { showInDialog } from './dialog-content.js';

const MOST_LISTED = 100;

/** Names the files that an action left out, each with its reason. */
export function reportFiles(
  host: BaseElement,
  heading: string,
  files: { name?: string | null; reason: string }[],
): Promise<void> {
  const unlisted = files.length - MOST_LISTED;
  const items = files.slice(0, MOST_LISTED).map(
    ({ name, reason }) =>
      html`<li>
        <bdi>${name ?? host.t(labels.unavailableFile)}</bdi>
        <p class="muted">${reason}</p>
      </li>`,
  );
  return showInDialog(
    host,
    heading,
    html`<ul class="plain-list stack">
      ${items}
      ${unlisted > 0 ? html`<li>${host.t(labels.andMore, { count: unlisted })}</li>` : nothing}
    </ul>`,
  );
}

import type { BaseElement } from './base-element.js';

/** A live region must exist for a moment before its text changes, or it is not read. */
const SETTLE_TIME = 100;
const LIFETIME = 7000;

/** Open modal dialogs, topmost last. Whatever lies outside that one is inert, and silent. */
export const openModals: HTMLElement[] = [];

function liveRegion(host: BaseElement): Element {
  const parent = openModals.at(-1) ?? host.session.root.renderRoot;
  const existing = [...parent.children].find((child) => child.id === 'announcer');
  if (existing) return existing;
  const region = document.createElement('div');
  region.id = 'announcer';
  region.className = 'visually-hidden';
  region.setAttribute('aria-live', 'polite');
  return parent.appendChild(region);
}

/** Has screen readers say `message`, without moving the focus. */
export function announce(host: BaseElement, message: string): void {
  const region = liveRegion(host);
  setTimeout(() => {
    // A dialog has opened or closed in the meantime.
    if (region !== liveRegion(host)) return announce(host, message);
    const line = region.appendChild(document.createElement('p'));
    line.textContent = message;
    setTimeout(() => line.remove(), LIFETIME);
  }, SETTLE_TIME);
}

import { render, type TemplateResult } from 'lit';
import type { BaseElement } from '../base-element.js';
import './dialog.js';

/**
 * Renders a dialog inside `host`, with its styles and client, until the template calls `close`.
 * Resolves with the value given to `close`, or with `undefined` if `host` leaves the page first.
 */
export function openDialog<Result = undefined>(
  host: BaseElement,
  template: (close: (result?: Result) => void) => TemplateResult,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const container = document.createElement('div');
    const controller = { hostDisconnected: () => close() };
    const close = (result?: Result): void => {
      host.removeController(controller);
      container.remove();
      resolve(result);
    };
    container.style.display = 'contents';
    host.addController(controller);
    host.renderRoot.append(container);
    render(template(close), container, { host });
  });
}

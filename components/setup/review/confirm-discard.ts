import type { BaseElement } from '../../ui/base-element.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { labels } from './labels.js';

export function confirmDiscard(host: BaseElement): Promise<boolean> {
  return confirm(host, {
    heading: host.t(labels.discardHeading),
    message: host.t(labels.discardMessage),
    confirmLabel: host.t(labels.discard),
    destructive: true,
  });
}

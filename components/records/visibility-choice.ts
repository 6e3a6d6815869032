import type { RecordVisibility, VisibilityChoice } from '../client/record-visibility.js';
import type { BaseElement } from '../ui/base-element.js';
import { labels } from './visibility-labels.js';

/** A choice as users read it. The server labels all of them but a checkbox's two states. */
export function readableChoice(
  host: BaseElement,
  { field }: RecordVisibility,
  choice: VisibilityChoice,
): VisibilityChoice {
  if (field?.type !== 'checkbox') return choice;
  return { ...choice, label: host.t(choice.value === 'true' ? labels.checked : labels.unchecked) };
}

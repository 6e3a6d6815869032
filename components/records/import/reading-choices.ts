import type { Label } from '../../client/catalog.js';
import type { ReadingOptions } from '../../client/record-imports.js';
import type { BaseElement } from '../../ui/base-element.js';
import { labels } from './labels.js';

export const READING_CHOICES = {
  decimal: { '': labels.detect, point: labels.point, comma: labels.comma },
  dateOrder: { '': labels.detect, dmy: labels.dayFirst, mdy: labels.monthFirst },
} satisfies Record<keyof ReadingOptions, Record<string, Label>>;

const CONVENTIONS = { ...READING_CHOICES.decimal, ...READING_CHOICES.dateOrder };

/** The server's advice names the command line's flags. This gives the console's way instead. */
export function withoutFlags(host: BaseElement, problem: string): string {
  return problem
    .replace(
      /--(?:decimal|date-order) (point|comma|dmy|mdy)\b/g,
      (_, convention: keyof typeof CONVENTIONS) => `“${host.t(CONVENTIONS[convention])}”`,
    )
    .replace(/(?<=\. )[^."]* --encoding[^."]*\.$/, () => host.t(labels.saveAsUtf8))
    .replace(/(?<=\. )Pass --adopt-files [^."]*\.$/, () => host.t(labels.useAnotherId));
}

import mime from 'mime';
import { malformed } from '../platform/errors.js';
import { foldCase, hasControlCharacters, normalize, quote } from '../platform/text.js';

export const MAX_NAME_LENGTH = 255;

/** These reorder text, so that `gpj.exe` can be shown as `exe.jpg`. */
const BIDI_OVERRIDES = /[\u202A-\u202E\u2066-\u2069]/;

export function holdsHiddenCharacters(text: string): boolean {
  return hasControlCharacters(text) || BIDI_OVERRIDES.test(text);
}

function nameProblem(name: string): string | undefined {
  if (/^\.{0,2}$/.test(name)) return 'is empty';
  if (name.length > MAX_NAME_LENGTH) return `is longer than ${MAX_NAME_LENGTH} characters`;
  if (/[/\\]/.test(name)) return 'holds a path; send the name alone';
  if (holdsHiddenCharacters(name)) return 'holds control characters';
  return undefined;
}

/** A file's name as it is stored. */
export function cleanName(given: string): string {
  // Without the lookbehind, a run of inner spaces is scanned again from each of them.
  const name = normalize(given).replace(/^ +|(?<! ) +$/g, '');
  const problem = nameProblem(name);
  if (problem) throw malformed('invalid_name', `The file name ${quote(given)} ${problem}.`);
  return name;
}

/** A key that sorts as people expect: case and accents ignored, and 2 before 10. */
export function sortName(title: string): string {
  return normalize(foldCase(title), 'NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/\d+/g, (digits) => {
      const number = digits.replace(/^0+(?=\d)/, '');
      return String(number.length).padStart(3, '0') + number;
    });
}

export function contentTypeOf(name: string): string {
  return mime.getType(name) ?? 'application/octet-stream';
}

interface Naming {
  name: string;
  title: string;
}

/** The columns that follow from a name and a title. A title that was the name stays the name. */
export function namingColumns(
  before: Naming,
  { name, title = before.title }: { name: string; title?: string },
): Naming & { sort_name: string; content_type: string } {
  const shown = title === before.name && before.title === before.name ? name : title;
  return { name, title: shown, sort_name: sortName(shown), content_type: contentTypeOf(name) };
}

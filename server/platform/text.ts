/** Thirty combining marks with another to follow. The grapheme joiner is one, but ends a run. */
const RUN_OF_MARKS = /(?:[^\P{M}\u034f]|[\uff9e\uff9f]){30}(?=[^\P{M}\u034f]|[\uff9e\uff9f])/gu;

/**
 * Use this, not the string's own method, which takes minutes to sort a long run of combining marks.
 * As in Unicode's stream-safe format, an invisible joiner breaks up a run that no language has.
 */
export function normalize(text: string, form: 'NFC' | 'NFD' | 'NFKC' = 'NFC'): string {
  return text.replace(RUN_OF_MARKS, '$&\u034f').normalize(form);
}

/** The form in which two texts are equal regardless of case and Unicode composition. */
export function foldCase(text: string): string {
  // The trip through upper case folds ß with ss. Dotless ı would wrongly meet i on that trip.
  return normalize(
    normalize(text)
      .toLowerCase()
      .replace(/[^ı]+/g, (run) => run.toUpperCase().toLowerCase())
      .replaceAll('ς', 'σ'),
  );
}

export function hasControlCharacters(text: string): boolean {
  return /\p{Cc}/u.test(text);
}

/** Whether both databases can hold the text unchanged: no NUL, and no half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !/[\0\p{Cs}]/u.test(text);
}

/** A user's text inside a message, cut so that a huge value does not make a huge error. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Orders by code unit, so the result is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

export function now(): string {
  return new Date().toISOString();
}

/** Whether any text or key inside a JSON value fails `isStorable`. */
export function holdsUnstorableText(value: unknown): boolean {
  if (typeof value === 'string') return !isStorable(value);
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return value.some(holdsUnstorableText);
  return Object.entries(value).some(([key, item]) => !isStorable(key) || holdsUnstorableText(item));
}

/** The first few names for a message, and how many more there are. */
export function listSome(names: readonly string[], shown = 5): string {
  const more = names.length > shown ? ` and ${names.length - shown} more` : '';
  return names.slice(0, shown).join(', ') + more;
}

import { foldCase, normalize } from '../../platform/text.js';

export const MAX_QUERY_LENGTH = 255;
const MAX_TERM_LENGTH = 32;

/** Scripts that put no space between words, or that glue endings onto them. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const RUNS = new RegExp(`([${UNSPACED}ー]+)|(?:(?![${UNSPACED}ー])[\\p{L}\\p{N}\\p{M}])+`, 'gu');

/** The form in which text is compared: without case, accents, ligatures or wide letters. */
export function fold(text: string): string {
  return normalize(
    normalize(foldCase(normalize(text, 'NFKC')), 'NFD').replace(/[\u0300-\u036f\p{Cf}]/gu, ''),
  )
    .replaceAll('ı', 'i')
    .replace(/[‘’]/g, "'")
    .replace(/\s+/g, ' ');
}

/** What the index holds of folded text: its words, and each pair of letters where it has none. */
export function* termsOf(folded: string): Generator<string> {
  for (const [run, unspaced] of folded.matchAll(RUNS)) {
    const letters = [...run];
    if (!unspaced) yield letters.slice(0, MAX_TERM_LENGTH).join('');
    else yield* letters.map((letter, index) => letter + (letters[index + 1] ?? ''));
  }
}

/** A word of a query, or a phrase that it puts in quotes. */
export interface Word {
  typed: string;
  folded: string;
}

export function wordsOf(query = ''): Word[] {
  const words = [...normalize(query).matchAll(/["“„]([^"“”]+)["“”]|\S+/g)]
    .map(([word, phrase = word]) => ({ typed: phrase.trim(), folded: fold(phrase).trim() }))
    .filter(({ folded }) => folded !== '');
  return [...new Map(words.map((word) => [word.folded, word])).values()];
}

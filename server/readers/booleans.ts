import { normalize } from '../platform/text.js';

const TRUE = new Set([
  'true',
  '1',
  'yes',
  'y',
  'x',
  'wahr',
  'ja',
  'vrai',
  'oui',
  'verdadero',
  'sí',
]);
const FALSE = new Set(['false', '0', 'no', 'n', 'falsch', 'nein', 'faux', 'non', 'falso']);

/** Spreadsheets save true and false in their user's language, and data frames save 1 as 1.0. */
export function parseBoolean(text: string): boolean | undefined {
  const word = normalize(text, 'NFKC')
    .toLowerCase()
    .replace(/^([01])([.,]0+)?(e[+-]?0+)?$/, '$1');
  if (TRUE.has(word)) return true;
  return FALSE.has(word) ? false : undefined;
}

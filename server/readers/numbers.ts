import { normalize } from '../platform/text.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Digits, plain or grouped in threes (or in lakhs), then decimals and an exponent. */
const spelling = (group: string, mark: string): RegExp =>
  new RegExp(
    `^(?<whole>\\d*|[1-9]\\d{0,2}(?<group>[${group} '’])(?:\\d{2,3}\\k<group>)*\\d{3})` +
      `(?:[${mark}](?<decimals>\\d*))?(?<exponent>e[+-]?\\d+)?$`,
    'i',
  );

const SPELLINGS = { point: spelling(',', '.'), comma: spelling('.', ',') };

/** The number that `text` spells where `mark` comes before the decimals, if it spells one. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  const plain = normalize(text, 'NFKC').replace(/[−–]/g, '-');
  const negative = /^(?:-(.+)|(.+)-|\((.+)\))$/.exec(plain);
  const digits = negative
    ? (negative[1] ?? negative[2] ?? negative[3] ?? '')
    : plain.replace(/^\+/, '');
  const { whole = '', decimals = '', exponent = '' } = SPELLINGS[mark].exec(digits)?.groups ?? {};
  const value = Number(`${whole.replace(/\D/g, '')}.${decimals}${exponent}`);
  if (!Number.isFinite(value)) return undefined;
  // Past 2^53 the last digits would change without notice.
  if (exponent === '' && value > Number.MAX_SAFE_INTEGER) return undefined;
  return negative && value !== 0 ? -value : value;
}

import fc from 'fast-check';

const PROTOTYPE_NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty'];
const SYNTAX = ["'", '"', '\\', '%', '_', '*', '?', '$1', '/', '../x', '<b>', '=1+1', '{0}', '-'];
const BLANKS = ['', ' ', '\t', '\r\n', '\0', '\u200b', '\u00a0', '\ufeff'];
const UNICODE = ['\ud800', '\uffff', '\u202e', 'e\u0301', 'İ', 'ß', 'ﷺ', '👩‍👩‍👧', '٣', '人'];
const NUMBERS = [0, -1, 1.5, 2 ** 31, 2 ** 53 - 1, 2 ** 63, 1e308, -1e308, 5e-324];
const DATES = [
  ...['0000-01-01', '2023-02-29', '2024-02-29', '9999-12-31'],
  ...['0000-01-01T00:00:00Z', '9999-12-31T23:59:59-23:59', '+275760-09-13T00:00:00Z'],
];

export const oddNumber = fc.constantFrom(...NUMBERS);

const oddWord = fc.oneof(
  ...[PROTOTYPE_NAMES, SYNTAX, BLANKS, UNICODE, DATES].map((words) => fc.constantFrom(...words)),
  oddNumber.map(String),
  fc.constantFrom('null', 'true', 'NaN', 'Infinity', '[]', '{}'),
);

/** Varied, so that it does not compress into a database's index entry. */
const longText = fc
  .tuple(fc.constantFrom(41, 81, 255, 256, 3000, 40_000), fc.constantFrom(0x61, 0x4e00))
  .map(([length, first]) => {
    let state = 1;
    const letter = () => (state = (state * 48271) % 0x7fffffff) % (first === 0x61 ? 26 : 20_000);
    return Array.from({ length }, () => String.fromCharCode(first + letter())).join('');
  });

export const oddText = fc.oneof(
  { weight: 5, arbitrary: oddWord },
  { weight: 2, arbitrary: longText },
  fc.array(oddWord, { maxLength: 4 }).map((words) => words.join('')),
  fc.tuple(oddWord, fc.constantFrom(200, 3000)).map(([word, times]) => word.repeat(times)),
  fc.string({ unit: 'binary' }),
);

const oddScalar = fc.oneof(oddText, oddText, oddNumber, fc.constantFrom(null, true, false));

export const oddJson = fc.oneof(
  { weight: 5, arbitrary: oddScalar },
  fc.array(oddScalar, { maxLength: 3 }),
  fc.dictionary(oddWord, oddScalar, { maxKeys: 2 }),
  fc.constant(2500).map((length) => Array.from({ length }, (_, index) => `v${index}`)),
);

/** Text put together from a grammar's own pieces, which gets further than noise does. */
export const soupOf = (pieces: string[], maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((some) => some.join(''));

/** What a header can carry of a text. */
export const asHeader = (text: string) =>
  Buffer.from(text)
    .toString('latin1')
    .replace(/[\0\r\n]/g, '');

/** A copy of a JSON value with its `nth` part, counted round, replaced. Undefined removes it. */
export function replacePart(value: unknown, nth: number, replacement: unknown) {
  const root = { value: structuredClone(value) };
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, item]) => [
      [holder, key],
      ...(typeof item === 'object' && item ? placesIn(item) : []),
    ]);
  const places = placesIn(root);
  const [holder, key] = places[nth % places.length];
  holder[key] = replacement;
  return root.value;
}

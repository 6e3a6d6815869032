import iconv from 'iconv-lite';
import { normalize } from '../platform/text.js';
import { MEGABYTE } from '../platform/units.js';
import { countLineEnds, detectEncoding } from './encoding.js';
import { ReadError } from './read-error.js';
import { bytesSource, readHead, type Source } from './source.js';

export interface TextOptions {
  /** For a file whose bytes do not tell: `windows-1251`, `shift_jis`, and so on. */
  encoding?: string;
}

/** A file's text in pieces, without its byte-order mark. */
export async function* decode(source: Source, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let line = 1;
  const checked = (text = ''): string => {
    // Only Unicode can hold the replacement character; elsewhere it stands for a foreign byte.
    if (encoding.startsWith('utf')) return text;
    const foreign = text.indexOf('\ufffd');
    line += countLineEnds(foreign < 0 ? text : text.slice(0, foreign));
    if (foreign < 0) return text;
    throw new ReadError(
      { file: source.name, line },
      `This line is not in ${encoding}. Name the file's encoding with --encoding.`,
    );
  };
  for await (const chunk of source.open()) yield checked(decoder.write(chunk));
  yield checked(decoder.end());
}

/** The whole text of a document, with `\n` line ends. A larger file is refused half read. */
export async function readText(
  source: Source,
  maxBytes: number,
  options: TextOptions = {},
): Promise<string> {
  const bytes = await readHead(source, maxBytes + 1);
  const place = { file: source.name };
  if (bytes.length > maxBytes) {
    throw new ReadError(place, `The file is larger than the limit of ${maxBytes / MEGABYTE} MB.`);
  }
  const held = bytesSource(source.name, bytes);
  let text = '';
  for await (const piece of decode(held, await detectEncoding(held, options.encoding)))
    text += piece;
  if (text.trim() === '') throw new ReadError(place, 'The file is empty.');
  return text.replace(/\r\n?/g, '\n');
}

/** One spelling for text that looks alike: composed accents, plain spaces, no padding. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return normalize(
    text
      .replaceAll('\0', '')
      .replace(/\p{Cs}/gu, '\ufffd')
      .replaceAll('\u00a0', ' ')
      .replace(/\r\n?/g, '\n'),
  ).trim();
}

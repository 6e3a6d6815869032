import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { quote, ReadError } from './read-error.js';
import { readHead, type Source } from './source.js';

/** Marks at the start of a file, as Latin-1. UTF-32's comes first, since it begins like UTF-16's. */
const BYTE_ORDER_MARKS = [
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
  ['\xef\xbb\xbf', 'utf-8'],
] as const;

const NOT_TEXT = [
  ['PK\x03\x04', 'This is a workbook or a ZIP archive. Save it as CSV, or unpack it.'],
  ['\xd0\xcf\x11\xe0', 'This is an Excel workbook. Save it as CSV.'],
  ['\x1f\x8b', 'This file is compressed. Unpack it first.'],
  ['%PDF-', 'This is a PDF document, not a text file.'],
] as const;

/**
 * As Windows-1252, other scripts give long runs, unassigned bytes, ƒ (which leads each katakana in
 * Shift JIS), or rare signs such as ¨ and ¼ among accents.
 */
const NOT_WESTERN =
  /.{4}|[\x81\x83\x8d\x8f\x90\x9d]|^(?=..).*[\x86-\x89\x98\xa4\xa6\xa8\xac\xaf\xb8\xb9\xbc-\xbe]/s;
const WESTERN_MAJORITY = 20;

const XML_DECLARATION = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/;

/**
 * The encoding of a text file. Its byte-order mark decides, then the caller's `chosen` encoding,
 * then an XML declaration, then the bytes themselves: UTF-8, or else Windows-1252.
 */
export async function detectEncoding(source: Source, chosen?: string): Promise<string> {
  const head = (await readHead(source, 1024)).toString('latin1');
  const notText = NOT_TEXT.find(([signature]) => head.startsWith(signature));
  if (notText) throw new ReadError({ file: source.name }, notText[1]);

  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  const stated = marked ?? chosen ?? unmarkedUtf16(head) ?? declaredEncoding(head);
  if (stated !== undefined && !/^utf-?8$/i.test(stated)) {
    // iconv-lite also knows Node's binary-to-text encodings, which no file is written in.
    if (iconv.encodingExists(stated) && !/^(hex|base64)$/i.test(stated))
      return stated.toLowerCase();
    throw new ReadError({ file: source.name }, `The encoding ${quote(stated)} is unknown.`);
  }

  const { strayLine, utf8Runs, westernRuns, otherRuns } = await surveyBytes(source);
  if (strayLine === undefined) return 'utf-8';
  const place = { file: source.name, line: strayLine };
  if (stated !== undefined || utf8Runs >= westernRuns + otherRuns) {
    throw new ReadError(
      place,
      'This line is not in UTF-8, as the file is. Retype its special letters, or name the encoding with --encoding.',
    );
  }
  if (utf8Runs > 0 || otherRuns * WESTERN_MAJORITY > westernRuns) {
    throw new ReadError(
      place,
      'The text is not UTF-8, and does not look like Windows-1252. Name its encoding with --encoding, such as windows-1251 or shift_jis.',
    );
  }
  return 'windows-1252';
}

/** In UTF-16, separators, digits and Latin letters each have a zero byte, always on one side. */
function unmarkedUtf16(head: string): string | undefined {
  const zeros = [...head.matchAll(/\0/g)];
  if (zeros.length <= head.length / 8) return undefined;
  const odd = zeros.filter(({ index }) => index % 2 === 1).length;
  if (odd > zeros.length * 0.9) return 'utf-16le';
  return odd < zeros.length * 0.1 ? 'utf-16be' : undefined;
}

function declaredEncoding(head: string): string | undefined {
  const declared = XML_DECLARATION.exec(head)?.[1];
  // A declaration that reads as single bytes outlived a conversion from UTF-16.
  return declared && !/^utf-?(16|32)/i.test(declared) ? declared : undefined;
}

/** A count of the runs of bytes outside ASCII, by what they seem to be. */
interface Survey {
  /** The first line that is not UTF-8. */
  strayLine?: number;
  utf8Runs: number;
  /** Western languages have an accent here and there; other scripts have whole words. */
  westernRuns: number;
  otherRuns: number;
}

async function surveyBytes(source: Source): Promise<Survey> {
  const survey: Survey = { utf8Runs: 0, westernRuns: 0, otherRuns: 0 };
  let line = 1;
  for await (const chunk of wholeCharacters(source.open())) {
    const text = chunk.toString('latin1');
    for (const run of isAscii(chunk) ? [] : text.matchAll(/[\x80-\xff]+/g)) {
      if (isUtf8(chunk.subarray(run.index, run.index + run[0].length))) {
        survey.utf8Runs++;
        continue;
      }
      survey.strayLine ??= line + countLineEnds(text.slice(0, run.index));
      survey[NOT_WESTERN.test(run[0]) ? 'otherRuns' : 'westernRuns']++;
    }
    line += countLineEnds(text);
  }
  return survey;
}

/** Moves a UTF-8 character or a CRLF that may straddle two chunks into the second. */
async function* wholeCharacters(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let carried = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([carried, chunk]);
    const tail = /(\r|[\xc0-\xff][\x80-\xbf]{0,2})$/.exec(bytes.subarray(-3).toString('latin1'));
    const end = bytes.length - (tail?.[0].length ?? 0);
    carried = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield carried;
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

import iconv from 'iconv-lite';
import { detectEncoding } from '../../readers/encoding.js';
import { bytesSource } from '../../readers/source.js';

const SAMPLE_BYTES = 32 * 1024;
const COLOUR_CODES = /\p{Cc}\[[\d;]*m/gu;

const JAPANESE = /[ぁ-んァ-ヶー、。日本年月会社人大見積書請求契約金額円名前者品様株式東京都]/g;
const CHINESE =
  /[，。的一是不了在人有我他中大上和地到以要就出也你生能而子那得下之年作用道行所家事成方多法如同合公司金日月本文件保工这个们来为国说时会对发经這個們來為國說時會對發經]/g;
const KOREAN =
  /[이다는의에을를가하고지서한로기사은도리자대수인시어아나정일적들부해니있것라제상전그보주계약금회합습입]/g;
const CYRILLIC = /(?<![^\s\p{P}])[А-ЯЁІЇЄ]?[а-яёіїє]+(?![^\s\p{P}])/gu;
const besideLatin = (letters: string): RegExp =>
  new RegExp(`(?<=[a-z])[${letters}]{1,2}|[${letters}]{1,2}(?=[a-z])|[€£§°«»“”„’–—…]`, 'gi');

/** What is common in text that is really in each encoding. The first of equals wins. */
const TELLTALES: [encoding: string, common: RegExp][] = [
  ['windows-1252', besideLatin('à-ïñ-öø-üßœ¿¡')],
  ['windows-1250', besideLatin('áäąăâčćçďđéęěíîĺľłńňóôöőŕřśšşťţúůüűýźżž')],
  ['shift_jis', JAPANESE],
  ['euc-jp', JAPANESE],
  ['gb18030', CHINESE],
  ['big5', CHINESE],
  ['euc-kr', KOREAN],
  ['windows-1251', CYRILLIC],
  ['koi8-r', CYRILLIC],
];

/** From -1 for text that fails to decode, to 1 where each special character is a common one. */
function plausibility(text: string, common: RegExp): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0;
  return (count(common) - count(/\ufffd/g)) / (count(/\P{ASCII}/gu) || 1);
}

function likeliestEncoding(bytes: Buffer): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  // Other encodings seldom spell valid UTF-8 by chance, so a few stray bytes do not rule it out.
  if (plausibility(sample.toString(), /[^\p{ASCII}\ufffd]/gu) >= 0.5) return 'utf-8';
  const scores = TELLTALES.map(([encoding, common]) => ({
    encoding,
    score: plausibility(iconv.decode(sample, encoding), common),
  }));
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}

/** An export may pad a field with NULs, but no text has a control character at every turn. */
function isBinary(sample: string): boolean {
  return (sample.match(/(?:(?!\s)\p{Cc})+/gu)?.length ?? 0) > sample.length / 20;
}

/** Nobody can be asked for the encoding here, so where the file does not tell, this guesses. */
export async function readPlainText(bytes: Buffer): Promise<string> {
  const told = await detectEncoding(bytesSource('text', bytes)).catch(() => undefined);
  const text = iconv.decode(
    bytes,
    told && told !== 'windows-1252' ? told : likeliestEncoding(bytes),
  );
  const readable = text.replace(COLOUR_CODES, '');
  return isBinary(readable.slice(0, SAMPLE_BYTES)) ? '' : readable;
}

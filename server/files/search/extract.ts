import { fileURLToPath } from 'node:url';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { normalize } from '../../platform/text.js';
import { readPlainText } from './plain-text.js';
import { fold, MAX_QUERY_LENGTH } from './words.js';

export const MAX_TEXT_LENGTH = 1_000_000;

/** Up to 2,000 characters, ending between words where there are any. */
const PASSAGE = /.{1,2000}(?: |$)|.{2000}/gu;
const LINE_END_IN_WORD =
  /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー])\r?\n(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー])/gu;

export interface Passage {
  text: string;
  folded: string;
}

async function readPdf(bytes: Buffer): Promise<string> {
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // CJK fonts often name one of these character maps instead of embedding their own.
  const cMapUrl = `${fileURLToPath(import.meta.resolve('pdfjs-dist/cmaps'))}/`;
  const data = new Uint8Array(bytes);
  const loading = getDocument({ data, cMapUrl, isEvalSupported: false, verbosity: 0 });
  return loading.promise.then(readPages).finally(() => loading.destroy());
}

async function readPages(document: PDFDocumentProxy): Promise<string> {
  let text = '';
  for (let number = 1; number <= document.numPages && text.length < MAX_TEXT_LENGTH; number++) {
    const page = await document.getPage(number);
    for (const item of (await page.getTextContent()).items) {
      if ('str' in item) text += item.hasEOL ? `${item.str}\n` : item.str;
    }
    text += '\n';
    page.cleanup();
  }
  return text;
}

async function readDocx(bytes: Buffer): Promise<string> {
  const { default: mammoth } = await import('mammoth');
  return (await mammoth.extractRawText({ buffer: bytes })).value;
}

const READERS = { pdf: readPdf, docx: readDocx, plain: readPlainText };

export type TextFormat = keyof typeof READERS;

/** A document's text. Each passage runs on into the next, so that no phrase is cut in two. */
export async function extractPassages(format: TextFormat, bytes: Buffer): Promise<Passage[]> {
  const text = normalize(
    (await READERS[format](bytes))
      .slice(0, MAX_TEXT_LENGTH)
      .replace(LINE_END_IN_WORD, '')
      .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' '),
  ).trim();
  return [...text.matchAll(PASSAGE)].map(({ 0: own, index }) => {
    const passage = text
      .slice(index, index + own.length + MAX_QUERY_LENGTH)
      .replace(/\p{Cs}$/u, '');
    return { text: passage, folded: fold(passage) };
  });
}

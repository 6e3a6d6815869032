import audio from '#icons/doctype/audio.svg';
import csv from '#icons/doctype/csv.svg';
import excel from '#icons/doctype/excel.svg';
import markup from '#icons/doctype/html.svg';
import image from '#icons/doctype/image.svg';
import pdf from '#icons/doctype/pdf.svg';
import slides from '#icons/doctype/ppt.svg';
import text from '#icons/doctype/txt.svg';
import unknown from '#icons/doctype/unknown.svg';
import video from '#icons/doctype/video.svg';
import word from '#icons/doctype/word.svg';
import zip from '#icons/doctype/zip.svg';
import type { TemplateResult } from 'lit';
import { icon } from '../../ui/icon.js';

/** By content type; the first match wins. */
const ICONS: [RegExp, string][] = [
  [/^image\//, image],
  [/^audio\//, audio],
  [/^video\//, video],
  [/\/pdf/, pdf],
  [/\/csv|tab-separated/, csv],
  [/spreadsheet|excel/, excel],
  [/presentation|powerpoint/, slides],
  [/word|opendocument\.text|\/rtf/, word],
  [/zip|compressed|[-.](tar|rar)/, zip],
  [/html/, markup],
  [/^text\/|json|xml/, text],
];

export function fileIcon({ contentType }: { contentType: string }): TemplateResult {
  const [, drawing = unknown] = ICONS.find(([pattern]) => pattern.test(contentType)) ?? [];
  return icon(drawing, { class: 'large' });
}

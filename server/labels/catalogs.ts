import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Label, PluralText, Translations } from '../../components/client/catalog.js';

const COMPONENTS = fileURLToPath(new URL('../../components', import.meta.url));
const CATALOG_FILE = /^(?!client[\\/]).*[\\/]([\w-]+-)?labels\.[jt]s$/;
const PLURAL_FORM = /\.(zero|one|two|few|many|other)$/;

function isLabel(value: unknown): value is Label {
  return value instanceof Object && 'key' in value && 'english' in value;
}

/** Each feature keeps its English texts beside its elements, in `labels.ts` or `*-labels.ts`. */
function readCatalogs(): Label[] {
  const load = createRequire(import.meta.url);
  const files = readdirSync(COMPONENTS, { recursive: true, encoding: 'utf8' });
  const labels = files
    .filter((file) => CATALOG_FILE.test(file))
    .flatMap((file) => Object.values<object>(load(join(COMPONENTS, file))))
    .flatMap((catalog) => Object.values(catalog))
    .filter(isLabel);
  return [...new Set(labels)].sort((a, b) => a.key.localeCompare(b.key, 'en'));
}

/** One entry for a plain text, and one for each form of a plural. */
export function entriesOf(key: string, text: string | PluralText): [string, string][] {
  if (typeof text === 'string') return [[key, text]];
  return Object.entries(text).map(([form, formText]) => [`${key}.${form}`, formText]);
}

export const shippedLabels: readonly Label[] = readCatalogs();

export const englishTexts: Translations = Object.fromEntries(
  shippedLabels.flatMap(({ key, english }) => entriesOf(key, english)),
);

/** The key that holds a plural's general form. Any other key is returned as it is. */
export function generalKey(key: string): string {
  const general = key.replace(PLURAL_FORM, '.other');
  return general.split('.').length === 3 ? general : key;
}

/** Also true for plural forms that English lacks, such as `files.count.few`. */
export function isLabelKey(key: string): boolean {
  return Object.hasOwn(englishTexts, generalKey(key));
}

export function placeholdersIn(text: string): string[] {
  return [...new Set(text.match(/\{\w+\}/g))].sort();
}

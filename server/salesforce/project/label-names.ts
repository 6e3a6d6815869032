import { englishTexts, generalKey } from '../../labels/catalogs.js';
import { groupBy } from '../../platform/objects.js';
import { withoutNamespace } from './names.js';

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many'];

/** Salesforce's names are equal whatever their case, and cannot hold dots. */
const nameKey = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase();

const keysByName = new Map(
  Object.keys(englishTexts)
    .flatMap((key) => [key, ...PLURAL_FORMS.map((form) => key.replace(/\.other$/, `.${form}`))])
    .map((key) => [nameKey(key), key]),
);

const keysByText = groupBy(Object.keys(englishTexts), (key) => englishTexts[key]);

/** `files.upload` is the custom label `Fileward_files_upload`. */
export function customLabelName(key: string): string {
  return `Fileward_${key.replace(/\W+/g, '_')}`;
}

export function keyNamed(fullName: string): string | undefined {
  return keysByName.get(nameKey(withoutNamespace(fullName).replace(/^Fileward_/i, '')));
}

/** An org's translation of "Upload Files" serves wherever Fileward says the same. */
export function keysSaying(english: string): string[] {
  return keysByText.get(english) ?? [];
}

export function shippedEnglish(key: string): string {
  return englishTexts[key] ?? englishTexts[generalKey(key)] ?? '';
}

/** Languages for which Salesforce has a code of its own. */
const ODD_CODES = new Map(Object.entries({ en: 'en_US', he: 'iw', id: 'in', nl: 'nl_NL' }));

/** Salesforce's `pt_BR` as `pt-BR`. */
export function languageTag(code: string): string | undefined {
  try {
    const odd = [...ODD_CODES].find(([, oddCode]) => oddCode === code)?.[0];
    return odd ?? Intl.getCanonicalLocales(code.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export function languageCode(tag: string): string {
  return ODD_CODES.get(tag) ?? tag.replaceAll('-', '_');
}

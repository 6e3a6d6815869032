import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { PluralText, Translations } from '../../components/client/catalog.js';
import type { Metadata } from '../metadata/snapshot.js';
import { packagePath } from '../platform/package.js';
import { entriesOf } from './catalogs.js';
import { labelType } from './label-type.js';

function readLanguage(language: string): Translations {
  const entries = readdirSync(packagePath('metadata', 'labels', language)).flatMap((file) => {
    const catalog: Record<string, string | PluralText> = JSON.parse(
      readFileSync(packagePath('metadata', 'labels', language, file), 'utf8'),
    );
    return Object.entries(catalog).flatMap(([name, text]) =>
      entriesOf(`${basename(file, '.json')}.${name}`, text),
    );
  });
  return Object.fromEntries(entries);
}

export const shippedTranslations: ReadonlyMap<string, Translations> = new Map(
  readdirSync(packagePath('metadata', 'labels')).map((tag) => [tag, readLanguage(tag)]),
);

function overridesFor(language: string, metadata?: Metadata): Translations {
  const overrides = metadata?.all(labelType).filter(({ fields }) => fields.language === language);
  return Object.fromEntries(overrides?.map(({ fields }) => [fields.key, fields.text]) ?? []);
}

/** The closest text wins: `de-CH`, then `de`, then English. In each, an admin's wins over ours. */
export function translationsFor(language: string, metadata?: Metadata): Translations {
  const parts = language.split('-');
  const fallbacks = ['en', ...parts.map((_, index) => parts.slice(0, index + 1).join('-'))];
  const layers = fallbacks.flatMap((tag) => [
    shippedTranslations.get(tag),
    overridesFor(tag, metadata),
  ]);
  return Object.assign({}, ...layers);
}

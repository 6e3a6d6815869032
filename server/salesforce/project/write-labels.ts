import { labelType } from '../../labels/label-type.js';
import type { FileContents } from '../../metadata-files/folder.js';
import type { Metadata } from '../../metadata/snapshot.js';
import { groupBy } from '../../platform/objects.js';
import { compareText } from '../../platform/text.js';
import { customLabelName, languageCode, shippedEnglish } from './label-names.js';
import { metadataXml, type Tag } from './xml-writer.js';

/** A custom label for each text that is overridden in any language, and a file for each translation. */
export function writeLabels(metadata: Metadata): FileContents {
  const overrides = metadata
    .all(labelType)
    .map(({ fields }) => fields)
    .sort((a, b) => compareText(a.key, b.key));
  if (overrides.length === 0) return [];

  const labels = Array.from(
    groupBy(overrides, ({ key }) => key),
    ([key, texts]): Tag => [
      'labels',
      [
        ['fullName', customLabelName(key)],
        ['language', 'en_US'],
        ['protected', false],
        ['shortDescription', key],
        ['value', texts.find(({ language }) => language === 'en')?.text ?? shippedEnglish(key)],
      ],
    ],
  );
  const translated = overrides.filter(({ language }) => language !== 'en');
  const translations = Array.from(
    groupBy(translated, ({ language }) => languageCode(language)),
    ([code, texts]): FileContents[number] => [
      `translations/${code}.translation-meta.xml`,
      metadataXml(
        'Translations',
        texts.map(({ key, text }): Tag => [
          'customLabels',
          [
            ['label', text],
            ['name', customLabelName(key)],
          ],
        ]),
      ),
    ],
  );
  return [
    ['labels/CustomLabels.labels-meta.xml', metadataXml('CustomLabels', labels)],
    ...translations,
  ];
}

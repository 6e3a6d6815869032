import { deriveApiName } from '../../../components/client/api-name.js';
import { labelType } from '../../labels/label-type.js';
import { quote, ReadError } from '../../readers/read-error.js';
import type { XmlElement } from '../../readers/xml.js';
import type { Component, Conversion } from './component.js';
import { keyNamed, keysSaying, languageTag, shippedEnglish } from './label-names.js';
import { fullText, shortText } from './names.js';

/** Turns custom labels and their translations into `Label` records, where Fileward has such a text. */
export class LabelReader {
  /** The keys that say in English what one of the org's own labels says, by that label's name. */
  readonly #lookalikes = new Map<string, string[]>();
  /** Languages and keys that have their text. */
  readonly #given = new Set<string>();

  constructor(private readonly conversion: Conversion) {}

  read(file: string, label: XmlElement): void {
    const [name = '', code, text = ''] = ['fullName', 'language', 'value'].map(
      (tag) => label.child(tag)?.text,
    );
    const key = keyNamed(name);
    if (key) return this.#add(file, key, languageOf(file, code || 'en_US'), text);
    this.#lookalikes.set(name.toLowerCase(), keysSaying(text));
    this.conversion.collection.skip('CustomLabel');
  }

  /** Call it once every label is read. */
  translate({ file, name: code, root }: Component): void {
    // An untranslated label holds only a comment, and so no text.
    const entries = root
      .all('customLabels')
      .map((entry) => ({
        name: entry.child('name')?.text ?? '',
        text: entry.child('label')?.text ?? '',
      }))
      .filter(({ text }) => text !== '');
    for (const { name, text } of entries) {
      const key = keyNamed(name);
      if (key) this.#add(file, key, languageOf(file, code), text);
    }
    for (const { name, text } of entries.filter(({ name }) => !keyNamed(name))) {
      const keys = this.#lookalikes.get(name.toLowerCase()) ?? [];
      if (keys.length === 0) this.conversion.collection.skip('CustomLabelTranslation');
      for (const key of keys) {
        const language = languageOf(file, code);
        if (!this.#given.has(`${language} ${key}`)) this.#add(file, key, language, text);
      }
    }
  }

  #add(file: string, key: string, language: string, text: string): void {
    const { deployed, collection } = this.conversion;
    const existing = deployed
      .all(labelType)
      .find(({ fields }) => fields.key === key && fields.language === language);
    // Salesforce needs the English text of a label that is only there to be translated.
    if (text === '' || (!existing && language === 'en' && text === shortText(shippedEnglish(key))))
      return;
    const description = `${language} ${key}`;
    this.#given.add(description);
    const { name = deriveApiName(description), label = `${key} (${language})` } = existing ?? {};
    collection.add(
      {
        type: 'Label',
        name,
        label,
        fields: { key, language, text: fullText(text, existing?.fields.text) },
      },
      file,
    );
  }
}

function languageOf(file: string, code: string): string {
  const tag = languageTag(code);
  if (tag) return tag;
  throw new ReadError({ file }, `${quote(code)} is not a language code such as de or pt_BR.`);
}

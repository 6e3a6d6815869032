import labelIcon from '#icons/standard/person_language.svg';
import { html, nothing } from 'lit';
import { until } from 'lit/directives/until.js';
import { getLabelDefaults, type LabelDefault } from '../../client/labels.js';
import { canonicalLanguage } from '../../client/locale.js';
import type { LabelFields } from '../../client/metadata-types.js';
import { LANGUAGES } from '../../console/preferences.js';
import type { BaseElement } from '../../ui/base-element.js';
import { matchingOptions, type Option } from '../../ui/option.js';
import type { Binding } from '../editor/binding.js';
import type { Form } from '../editor/form.js';
import { defineSetupType } from '../editor/setup-type.js';
import { labels } from './labels.js';

const fetched = new WeakMap<BaseElement, Map<string, Promise<LabelDefault[]>>>();

/** The shipped texts, fetched once for each editor and language. */
function defaultsFor(host: BaseElement, language: string): Promise<LabelDefault[]> {
  const byLanguage = fetched.get(host) ?? new Map<string, Promise<LabelDefault[]>>();
  const defaults = byLanguage.get(language) ?? getLabelDefaults(host.client, language || 'en');
  fetched.set(host, byLanguage.set(language, defaults));
  return defaults;
}

function languageName(host: BaseElement, tag: string): string {
  const names = new Intl.DisplayNames(host.locale.language, { type: 'language' });
  const language = canonicalLanguage(tag);
  return (language && names.of(language)) ?? tag;
}

function languageOptions(host: BaseElement, tags: Iterable<string>): Option[] {
  return Array.from(tags, (tag) => ({
    value: tag,
    label: languageName(host, tag),
    description: tag,
  }));
}

/** The shipped languages that match, and any other whose tag is typed. */
async function findLanguages(host: BaseElement, query: string): Promise<Option[]> {
  const shipped = matchingOptions(languageOptions(host, LANGUAGES), query);
  const typed = canonicalLanguage(query);
  const known = typed && languageName(host, typed) !== typed ? [typed] : [];
  return languageOptions(host, new Set([...shipped.map(({ value }) => value), ...known]));
}

function controls(form: Form, fields: Binding<LabelFields>): unknown {
  const { host } = form;
  const { key, language } = fields.value;
  const search = async (query: string): Promise<readonly Option[]> => {
    const defaults = await defaultsFor(host, language);
    const options = defaults.map(({ key, text }) => ({
      value: key,
      label: text,
      description: key,
    }));
    return matchingOptions(options, query);
  };
  const shippedText = async (): Promise<unknown> => {
    const defaults = await defaultsFor(host, language).catch(() => []);
    const text = defaults.find((label) => label.key === key)?.text;
    return text ? html`<p class="muted">${host.t(labels.shippedText, { text })}</p>` : nothing;
  };
  return [
    form.pick(labels.language, fields.at('language'), {
      options: languageOptions(host, [language]),
      search: (query) => findLanguages(host, query),
      help: labels.languageHelp,
    }),
    form.pick(labels.labelKey, fields.at('key'), { search }),
    html`${key ? until(shippedText()) : nothing}`,
    form.paragraph(labels.newText, fields.at('text'), { required: true, help: labels.newTextHelp }),
  ];
}

export const label = defineSetupType<LabelFields>({
  type: 'Label',
  noun: labels.labelOverride,
  icon: labelIcon,
  blank: { key: '', language: 'en', text: '' },
  labelFor: ({ key, language }) => `${key} (${language})`,
  columns: (_, host) => [
    [labels.language, ({ language }) => languageName(host, language)],
    [labels.newText, ({ text }) => text],
  ],
  form: controls,
});

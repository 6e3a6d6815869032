import type { Label, LabelValues, PluralText, Translations } from './catalog.js';

type Instant = string | number | Date;

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const DATE_ONLY = /^\d{4}-\d\d-\d\d$/;

/** The canonical form of a language tag, which Salesforce spells `de_CH`; undefined if invalid. */
export function canonicalLanguage(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Labels, numbers and dates in one language. */
export class Locale {
  // Formatters are slow to build, and a list asks for the same few on every row.
  private readonly formatters = new Map<string, unknown>();

  constructor(
    readonly language = 'en',
    private readonly translations: Translations = {},
  ) {}

  /** The label's text with its `{placeholders}` filled in. `count` also picks the plural form. */
  text({ key, english }: Label, values: LabelValues = {}): string {
    const template =
      typeof english === 'string'
        ? (this.translations[key] ?? english)
        : this.pluralForm(key, english, Number(values.count));
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return typeof value === 'number' ? this.number(value) : (value ?? placeholder);
    });
  }

  number(value: number, options: Intl.NumberFormatOptions = {}): string {
    return this.formatter('number', Intl.NumberFormat, options).format(value);
  }

  /** A file size, in steps of 1,024. */
  size(bytes: number): string {
    let step = 0;
    for (; bytes >= 1024 && step < SIZE_UNITS.length - 1; step++) bytes /= 1024;
    return this.number(bytes, {
      style: 'unit',
      unit: SIZE_UNITS[step],
      unitDisplay: step ? 'short' : 'long',
      maximumFractionDigits: bytes < 100 ? 1 : 0,
    });
  }

  /** A day. `2026-03-01` is that day in every time zone. */
  date(value: Instant): string {
    const timeZone = typeof value === 'string' && DATE_ONLY.test(value) ? 'UTC' : undefined;
    return this.instant(value, { dateStyle: 'medium', timeZone });
  }

  dateTime(value: Instant): string {
    return this.instant(value, { dateStyle: 'medium', timeStyle: 'short' });
  }

  list(items: Iterable<string>, type: Intl.ListFormatType = 'conjunction'): string {
    return this.formatter('list', Intl.ListFormat, { type }).format(items);
  }

  /** Orders names as people expect: case ignored, 2 before 10. */
  compare(a: string, b: string): number {
    return this.formatter('collator', Intl.Collator, { numeric: true }).compare(a, b);
  }

  private instant(value: Instant, options: Intl.DateTimeFormatOptions): string {
    const date = new Date(value);
    if (Number.isNaN(date.getTime())) return String(value);
    return this.formatter('date', Intl.DateTimeFormat, options).format(date);
  }

  private pluralForm(key: string, english: PluralText, count: number): string {
    const form = this.formatter('plural', Intl.PluralRules, {}).select(count);
    // In English, an override of one form must not stand in for the other.
    const isEnglish = /^en\b/.test(this.language);
    return (
      this.translations[`${key}.${form}`] ??
      (isEnglish ? undefined : this.translations[`${key}.other`]) ??
      (count === 1 ? english.one : undefined) ??
      english.other
    );
  }

  private formatter<Options, Formatter>(
    kind: string,
    Constructor: new (language: string, options: Options) => Formatter,
    options: NoInfer<Options>,
  ): Formatter {
    const id = kind + JSON.stringify(options);
    if (!this.formatters.has(id)) this.formatters.set(id, new Constructor(this.language, options));
    return this.formatters.get(id) as Formatter;
  }
}

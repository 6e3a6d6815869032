/** A text that depends on `{count}`, by the language's plural categories. */
export type PluralText = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export interface Label {
  /** `catalog.name`: what translations and `Label` metadata refer to. */
  key: string;
  english: string | PluralText;
}

export type LabelValues = Record<string, string | number>;

/** Texts by label key. Each form of a plural has its own entry, such as `files.count.one`. */
export type Translations = Record<string, string>;

/** Declares English texts. Their translations go in `metadata/labels/<language>/<catalog>.json`. */
export function defineLabels<Name extends string>(
  catalog: string,
  texts: Record<Name, string | PluralText>,
): Record<Name, Label> {
  const labels = Object.entries<string | PluralText>(texts).map(([name, english]) => [
    name,
    { key: `${catalog}.${name}`, english },
  ]);
  return Object.fromEntries(labels);
}

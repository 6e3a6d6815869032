import { fold } from './keyboard.js';

export interface Option {
  value: string;
  label: string;
  /** Secondary text, which searches match too. */
  description?: string;
}

/** The options that contain every word of the query. */
export function matchingOptions(options: readonly Option[], query: string): readonly Option[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return options;
  return options.filter(({ label, description = '' }) => {
    const text = fold(`${label} ${description}`);
    return words.every((word) => text.includes(word));
  });
}

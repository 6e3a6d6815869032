import { canonicalLanguage } from '../client/locale.js';
import { Stored } from './stored.js';

export const LANGUAGES = ['en', 'de', 'es', 'fr', 'ja'];
export const THEMES = ['auto', 'light', 'dark'] as const;

const RIGHT_TO_LEFT = /^(ar|fa|he|ur)\b/;

export interface Preferences {
  /** Empty for the browser's language. */
  language: string;
  theme: (typeof THEMES)[number];
}

const stored = (): Stored<Preferences> => new Stored('localStorage', 'fileward.preferences');

export function readPreferences(): Preferences {
  return { language: '', theme: 'auto', ...stored().value };
}

export function savePreferences(preferences: Preferences): void {
  stored().value = preferences;
}

/** Every element follows the document's language, direction and colour scheme. */
export function applyPreferences({ language, theme }: Preferences): void {
  const page = document.documentElement;
  page.lang = canonicalLanguage(language || navigator.language) ?? 'en';
  page.dir = RIGHT_TO_LEFT.test(page.lang) ? 'rtl' : 'ltr';
  page.style.colorScheme = theme === 'auto' ? 'light dark' : theme;
}

/** A language's name in that language, so that its speakers can find it. */
export function nativeName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

import type { ReactiveController, ReactiveElement } from 'lit';
import type { ApiClient } from '../client/client.js';
import { getLabels } from '../client/labels.js';
import { canonicalLanguage, Locale } from '../client/locale.js';
import { ancestry } from './dom.js';

const locales = new Map<string, Promise<Locale>>();
const controllers = new Set<LanguageController>();
let observer: MutationObserver | undefined;

function updateAll(): void {
  for (const { host } of controllers) host.requestUpdate();
}

/** Fetches labels anew for every element on the page, as after a deployment of `Label` records. */
export function reloadLabels(): void {
  locales.clear();
  for (const controller of controllers) controller.forget();
  updateAll();
}

function nearestLanguage(element: Element): string {
  const tag = ancestry(element)
    .map((ancestor) => ancestor.getAttribute('lang'))
    .find(Boolean);
  return canonicalLanguage(tag ?? navigator.language) ?? 'en';
}

/** One request per server and language, however many elements ask. A failed one is not kept. */
function loadLocale(client: ApiClient, language: string): Promise<Locale> {
  const signedIn = Boolean(client.options.token || client.options.getToken);
  const key = [client.server, language, signedIn].join(' ');
  let locale = locales.get(key);
  if (!locale) {
    locale = getLabels(client, language).then((labels) => new Locale(language, labels));
    locale.catch(() => locales.delete(key));
    locales.set(key, locale);
  }
  return locale;
}

/** Follows the nearest `lang`. Labels are English until their translations arrive. */
export class LanguageController implements ReactiveController {
  private locale = new Locale();
  private requested?: { client: ApiClient; language: string };

  constructor(readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!observer) {
      observer = new MutationObserver(updateAll);
      observer.observe(document.documentElement, { attributeFilter: ['lang'], subtree: true });
    }
    controllers.add(this);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    controllers.delete(this);
  }

  forget(): void {
    this.requested = undefined;
  }

  /** The locale to render with now. The host updates again when a better one has loaded. */
  current(client: ApiClient): Locale {
    const language = nearestLanguage(this.host);
    if (this.locale.language !== language) this.locale = new Locale(language);
    if (this.requested?.client !== client || this.requested.language !== language) {
      void this.load(client, language);
    }
    return this.locale;
  }

  private async load(client: ApiClient, language: string): Promise<void> {
    const request = (this.requested = { client, language });
    // Without translations the element still works, in English.
    const locale = await loadLocale(client, language).catch(() => undefined);
    if (!locale || this.requested !== request) return;
    this.locale = locale;
    this.host.requestUpdate();
  }
}

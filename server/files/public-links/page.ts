import type { Context } from 'hono';
import { html, raw } from 'hono/html';
import { Locale } from '../../../components/client/locale.js';
import type { labels } from '../../../components/public-link/labels.js';
import { englishTexts } from '../../labels/catalogs.js';
import { Language } from '../../labels/label-type.js';
import { translationsFor } from '../../labels/translations.js';
import type { Metadata } from '../../metadata/snapshot.js';
import type { OpenLink } from './open.js';
import { PAGE_POLICY, PAGE_STYLE } from './page-style.js';
import { MAX_PASSWORD_LENGTH } from './schemas.js';

type Markup = ReturnType<typeof html>;

/** The visitor's first language in which the page has texts. */
function languageOf({ req }: Context, metadata: Metadata): string {
  const asked = (req.header('Accept-Language') ?? '').split(',', 10);
  const tags = asked.flatMap((part) => Language.safeParse(part.split(';')[0]?.trim()).data ?? []);
  const hasTexts = (tag: string): boolean =>
    /^en\b/.test(tag) || 'publicLink.shared' in translationsFor(tag, metadata);
  return tags.find(hasTexts) ?? 'en';
}

/** What a visitor sees of a public link: plain HTML, with no script and nothing to fetch. */
export class LandingPage {
  readonly #language: string;
  readonly #texts: Record<string, string>;

  constructor(
    private readonly context: Context,
    metadata: Metadata,
  ) {
    this.#language = languageOf(context, metadata);
    this.#texts = { ...englishTexts, ...translationsFor(this.#language, metadata) };
  }

  file({ content, expiresAt }: OpenLink, downloadUrl: string): Promise<Response> {
    const expiry = expiresAt && this.#text('expires', this.#date(expiresAt));
    const body = html`
      <p>${this.#text('shared')}</p>
      <h1><bdi>${content.name}</bdi></h1>
      <p>${new Locale(this.#language).size(content.size)}</p>
      ${expiry && html`<p>${expiry}</p>`}
      <a href="${downloadUrl}">${this.#text('download')}</a>
    `;
    return this.#answer(200, content.name, body);
  }

  askForPassword(): Promise<Response> {
    return this.#passwordForm(200);
  }

  wrongPassword(): Promise<Response> {
    return this.#passwordForm(403, this.#text('wrongPassword'));
  }

  tooManyGuesses(waitSeconds: number): Promise<Response> {
    const relative = new Intl.RelativeTimeFormat(this.#language);
    const when = relative.format(Math.ceil(waitSeconds / 60), 'minute');
    this.context.header('Retry-After', String(waitSeconds));
    return this.#passwordForm(429, this.#text('tooManyGuesses', when));
  }

  gone(): Promise<Response> {
    const title = this.#text('gone');
    return this.#answer(
      404,
      title,
      html`<h1>${title}</h1>
        <p>${this.#text('goneHelp')}</p>`,
    );
  }

  #passwordForm(status: 200 | 403 | 429, problem?: string): Promise<Response> {
    const title = this.#text('protected');
    const body = html`
      <h1>${title}</h1>
      <p>${this.#text('protectedHelp')}</p>
      <form method="post">
        <label for="password">${this.#text('password')}</label>
        <input
          id="password"
          name="password"
          type="password"
          maxlength="${MAX_PASSWORD_LENGTH}"
          aria-describedby="problem"
          required
          autofocus
        />
        <p id="problem" role="alert">${problem}</p>
        <button>${this.#text('unlock')}</button>
      </form>
    `;
    return this.#answer(status, title, body);
  }

  async #answer(status: 200 | 403 | 404 | 429, title: string, body: Markup): Promise<Response> {
    const page = html`<!doctype html>
      <html lang="${this.#language}">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          ${raw(`<style>${PAGE_STYLE}</style>`)}
        </head>
        <body>
          <main dir="auto">${body}</main>
        </body>
      </html>`;
    const headers = { 'Content-Security-Policy': PAGE_POLICY, 'X-Robots-Tag': 'noindex' };
    return this.context.html(await page, status, headers);
  }

  /** None of these texts has more than one placeholder. */
  #text(name: keyof typeof labels, value = ''): string {
    return (this.#texts[`publicLink.${name}`] ?? '').replace(/\{\w+\}/, () => value);
  }

  #date(time: string): string {
    const style = { dateStyle: 'long', timeStyle: 'short', timeZone: 'UTC' } as const;
    return `${new Date(time).toLocaleString(this.#language, style)} UTC`;
  }
}

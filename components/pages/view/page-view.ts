import pageIcon from '#icons/standard/dashboard.svg';
import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { hasStatus } from '../../client/api-error.js';
import { getPage, type Container, type Page, type Part } from '../../client/pages.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import { emptyState, errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import './filter-select.js';
import { labels } from './labels.js';
import { INITIAL_STATE, type PageState } from './page-state.js';
import { styles } from './page-view.styles.js';
import { titleOf } from './part-title.js';
import { heading, marker, renderTiles, type Shown } from './tiles.js';

type Subpage = Extract<Container, { kind: 'page' }>;

function pagesIn(parts: readonly Part[]): Subpage[] {
  return parts.flatMap((part) => {
    if (part.kind === 'page') return part;
    return 'parts' in part ? pagesIn(part.parts) : [];
  });
}

/**
 * A page with its filters, contents and tiles. The server has already left out what is hidden.
 *
 * @slot actions - Buttons in the header.
 * @fires {CustomEvent<PageState>} statechange - The user chose a filter value or opened a page.
 * @fires {CustomEvent<Page>} pageload
 */
@define('fileward-page-view')
export class PageView extends BaseElement {
  static override styles = [cardStyles, styles];

  @property() name = '';
  @property() recordId = '';
  @property({ type: Boolean }) embedded = false;
  /** The heading level of the page's title. */
  @property({ type: Number }) level = 1;
  @property({ attribute: false }) state = INITIAL_STATE;

  private readonly shown = new Task(this, {
    args: () => [this.client, JSON.stringify(this.request)] as const,
    task: async ([client], { signal }): Promise<Shown> => {
      const { request } = this;
      return { request, page: await getPage(client, request, { signal }) };
    },
    onComplete: ({ page }) => this.emit('pageload', page),
  });

  private get request(): Shown['request'] {
    const { name, embedded, recordId, state } = this;
    return { name, embedded, recordId, selections: state.selections };
  }

  /** Reads the page's definition anew. Tiles that have not changed keep their data. */
  reload(): Promise<void> {
    return this.shown.run();
  }

  private changeState(changes: Partial<PageState>): void {
    this.emit('statechange', { ...this.state, ...changes });
  }

  protected override render(): TemplateResult {
    const { value: shown, status, error } = this.shown;
    if (status === TaskStatus.ERROR) return this.renderError(error);
    if (!shown) return spinner(this);
    const { page } = shown;
    const home = page.parts.filter((part) => part.kind === 'section');
    const pages = pagesIn(page.parts);
    const open =
      pages.find(({ id }) => id === this.state.open) ?? (home.length > 0 ? undefined : pages[0]);
    return html`<div class="stack" aria-busy=${status === TaskStatus.PENDING}>
      ${this.renderHeader(page)}
      <div class=${pages.length > 0 ? 'with-contents' : ''}>
        ${pages.length > 0 ? this.renderContents(page, home.length > 0, open) : nothing}
        <div class="content stack">${this.renderSections(shown, open ? [open] : home)}</div>
      </div>
    </div>`;
  }

  private renderError(error: unknown): TemplateResult {
    if (!hasStatus(error, 403, 404)) return errorState(this, error, () => void this.reload());
    const message = this.t(labels.notAvailableHelp);
    return html`<div class="card">
      ${emptyState({ heading: this.t(labels.notAvailable), message })}
    </div>`;
  }

  private renderHeader({ name, label, description, filters }: Page): TemplateResult {
    const { selections } = this.state;
    const chosen = new Map(Object.entries(selections));
    return html`<div class="card header row">
      <div class="identity row">
        ${icon(pageIcon, { class: 'tile large' })}
        <div class="grow">
          ${heading(this.level, label || name)}
          ${description ? html`<p class="text muted">${description}</p>` : nothing}
        </div>
      </div>
      ${repeat(
        filters,
        (filter) => filter.name,
        (filter) =>
          html`<fileward-page-filter
            .pageName=${name}
            .filter=${filter}
            .value=${chosen.get(filter.name) ?? ''}
            @choose=${({ detail }: CustomEvent<string>) =>
              this.changeState({ selections: { ...selections, [filter.name]: detail } })}
          ></fileward-page-filter>`,
      )}
      <slot name="actions"></slot>
    </div>`;
  }

  private renderContents(page: Page, hasHome: boolean, open?: Subpage): TemplateResult {
    const link = (id: string, content: unknown): TemplateResult =>
      html`<li>
        <button
          class="link"
          aria-current=${id === (open?.id ?? '') ? 'page' : nothing}
          @click=${() => this.changeState({ open: id })}
        >
          ${content}
        </button>
      </li>`;
    const entry = (part: Part): unknown => {
      const title = html`${titleOf(this, part)}${marker(this, page, part)}`;
      if (part.kind === 'page') return link(part.id, title);
      if (!('parts' in part) || pagesIn(part.parts).length === 0) return nothing;
      return html`<li>
        <p>${title}</p>
        <ul class="plain-list">
          ${part.parts.map(entry)}
        </ul>
      </li>`;
    };
    return html`<nav class="card" aria-label="${this.t(labels.contents)}: ${page.label}">
      <ul class="plain-list">
        ${hasHome ? link('', this.t(labels.home)) : nothing} ${page.parts.map(entry)}
      </ul>
    </nav>`;
  }

  private renderSections(
    shown: Shown,
    sections: Extract<Container, { kind: 'section' | 'page' }>[],
  ): unknown {
    const filled = sections.filter(({ parts }) => shown.page.building || parts.length > 0);
    if (filled.length === 0) {
      return html`<div class="card">${emptyState({ heading: this.t(labels.empty) })}</div>`;
    }
    return repeat(
      filled,
      ({ id }) => id,
      (section) => {
        const title = [titleOf(this, section), marker(this, shown.page, section)];
        const isTitled = section.title !== '' || title[1] !== nothing;
        return html`<section class="stack">
          ${isTitled ? heading(this.level + 1, title) : nothing}
          ${renderTiles(this, shown, section.parts, this.level + (isTitled ? 2 : 1))}
        </section>`;
      },
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page-view': PageView;
  }
}

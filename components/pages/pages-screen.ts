import pageIcon from '#icons/standard/dashboard.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { path } from '../client/client.js';
import { listPages, type PageHeading } from '../client/pages.js';
import { ConsoleElement } from '../console/console-element.js';
import { linkCards, linkCardStyles } from '../console/link-cards.js';
import { navigate } from '../console/route.js';
import { holdsAny } from '../console/screen.js';
import { define } from '../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { toastError } from '../ui/toast/toast.js';
import { BUILDERS, editorHref } from './addresses.js';
import { labels } from './labels.js';
import './staging/staging-bar.js';

/** The pages that the user can open. In staging, builders add and publish them here. */
@define('fileward-pages-screen')
export class PagesScreen extends ConsoleElement {
  static override styles = [pageHeaderStyles, cardStyles, linkCardStyles];

  private readonly pages = new Task(this, {
    args: () => [this.client] as const,
    task: ([client], { signal }) => listPages(client, { signal }),
  });

  private async create(): Promise<void> {
    try {
      const { createPage } = await import('./editor/page-settings.js');
      const name = await createPage(this);
      if (name) navigate(editorHref(name));
    } catch (error) {
      toastError(this, error);
    }
  }

  protected override render(): TemplateResult {
    const { me, stage } = this.shell;
    const builds = holdsAny(me, BUILDERS);
    const isBuilding = builds && stage === 'staging';
    const reload = (): void => void this.pages.run();
    const action = isBuilding
      ? html`<button class="button brand" @click=${this.create}>${this.t(labels.newPage)}</button>`
      : html`<button class="button" @click=${() => this.shell.setStage('staging')}>
          ${this.t(labels.editInStaging)}
        </button>`;
    return html`<div class="stack">
      ${pageHeader({
        icon: pageIcon,
        title: this.t(labels.pages),
        summary: this.t(labels.pagesHelp),
        actions: builds ? action : undefined,
      })}
      ${isBuilding ? html`<fileward-staging-bar @settle=${reload}></fileward-staging-bar>` : nothing}
      ${this.pages.render({
        pending: () => spinner(this),
        error: (error) => errorState(this, error, reload),
        complete: (pages) => this.renderPages(pages),
      })}
    </div>`;
  }

  private renderPages(pages: readonly PageHeading[]): unknown {
    if (pages.length === 0) {
      const empty = { heading: this.t(labels.noPages), message: this.t(labels.noPagesHelp) };
      return html`<div class="card">${emptyState(empty)}</div>`;
    }
    const links = pages
      .map(({ name, label, description }) => ({
        path: path`/pages/${name}`,
        text: label || name,
        description,
      }))
      .sort((a, b) => this.locale.compare(a.text, b.text));
    return linkCards(this.t(labels.allPages), links);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-pages-screen': PagesScreen;
  }
}

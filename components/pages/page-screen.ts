import { html, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { path } from '../client/client.js';
import type { Page } from '../client/pages.js';
import { ConsoleElement } from '../console/console-element.js';
import { href, navigate } from '../console/route.js';
import { holdsAny } from '../console/screen.js';
import { define } from '../ui/define.js';
import { BUILDERS, editorHref } from './addresses.js';
import { labels } from './labels.js';
import './staging/staging-bar.js';
import { readState, writeState, type PageState } from './view/page-state.js';
import './view/page-view.js';
import type { PageView } from './view/page-view.js';

/** One page, with its filters and the open page kept in the address. */
@define('fileward-page-screen')
export class PageScreen extends ConsoleElement {
  @property() name = '';
  @property({ attribute: false }) query = new URLSearchParams();

  @query('fileward-page-view') private view!: PageView;

  private onStateChange({ detail }: CustomEvent<PageState>): void {
    const address = href(
      path`/pages/${this.name}`,
      Object.fromEntries(writeState(this.query, detail)),
    );
    // Back undoes opening a page, but not each choice in a filter.
    navigate(address, { replace: detail.open === readState(this.query).open });
  }

  protected override render(): TemplateResult {
    const isBuilding = this.shell.stage === 'staging' && holdsAny(this.shell.me, BUILDERS);
    const bar = html`<fileward-staging-bar
      pageName=${this.name}
      @settle=${() => this.view.reload()}
    ></fileward-staging-bar>`;
    const edit = html`<a slot="actions" class="button" href=${editorHref(this.name)}>
      ${this.t(labels.editPage)}
    </a>`;
    return html`<div class="stack">
      ${isBuilding ? bar : nothing}
      <fileward-page-view
        .name=${this.name}
        .recordId=${this.query.get('record') ?? ''}
        .state=${readState(this.query)}
        @statechange=${this.onStateChange}
        @pageload=${({ detail }: CustomEvent<Page>) => this.shell.setTitle(detail.label)}
      >
        ${isBuilding ? edit : nothing}
      </fileward-page-view>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page-screen': PageScreen;
  }
}

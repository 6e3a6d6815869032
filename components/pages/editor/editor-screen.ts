import pageIcon from '#icons/standard/dashboard.svg';
import lockIcon from '#icons/utility/lock.svg';
import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { PageRecord, Part } from '../../client/pages.js';
import { ConsoleElement } from '../../console/console-element.js';
import { deadEnd } from '../../console/dead-end.js';
import { navigate } from '../../console/route.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { pageHref, PAGES_HREF } from '../addresses.js';
import { labels as screenLabels } from '../labels.js';
import '../staging/staging-bar.js';
import { labels as viewLabels } from '../view/labels.js';
import { INITIAL_STATE, type PageState } from '../view/page-state.js';
import '../view/page-view.js';
import { labels } from './labels.js';
import './outline.js';
import { PageActions } from './page-actions.js';
import { PageDraft } from './page-draft.js';
import { parentOf } from './tree.js';

const styles = css`
  .workbench {
    display: grid;
    grid-template-columns: 23rem minmax(0, 1fr);
    align-items: start;
    gap: 0.75rem;
  }
  .preview {
    padding: 0.75rem;
    border: 1px dashed var(--fw-border-strong);
    border-radius: var(--fw-radius);
  }
  @media (width < 56rem) {
    .workbench {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;

/** The outline of a page in staging, next to the page as builders see it. */
@define('fileward-page-editor')
export class PageEditor extends ConsoleElement {
  static override styles = [pageHeaderStyles, cardStyles, styles];

  @property() name = '';

  @state() private previewState = INITIAL_STATE;

  private readonly draft = new PageDraft(this, () => {
    this.renderRoot.querySelector('fileward-staging-bar')?.refresh();
    void this.renderRoot.querySelector('fileward-page-view')?.reload();
  });

  /** Has the preview show the page or the home that holds a part. */
  private reveal({ detail: part }: CustomEvent<Part>): void {
    const holder = 'parts' in part ? part : parentOf(this.draft.page?.fields.parts ?? [], part.id);
    if (holder?.kind !== 'page' && holder?.kind !== 'section') return;
    this.previewState = { ...this.previewState, open: holder.kind === 'page' ? holder.id : '' };
  }

  /** The console makes a new screen for each stage, user and page. */
  protected override firstUpdated(): void {
    if (this.shell.stage === 'staging') void this.draft.load();
  }

  protected override render(): unknown {
    if (this.shell.stage !== 'staging') {
      const toStaging = html`<button
        class="button brand"
        @click=${() => this.shell.setStage('staging')}
      >
        ${this.t(screenLabels.editInStaging)}
      </button>`;
      const { stagingOnly, stagingOnlyHelp } = screenLabels;
      return deadEnd(this, lockIcon, stagingOnly, stagingOnlyHelp, toStaging);
    }
    const { org, page, error } = this.draft;
    if (error) return errorState(this, error, () => void this.draft.load());
    if (!org) return spinner(this);
    if (!page) return deadEnd(this, pageIcon, viewLabels.notAvailable, viewLabels.notAvailableHelp);
    const actions = new PageActions(this, this.draft, org, page);
    return html`<div class="stack">
      ${this.renderHeader(page, actions)}
      <fileward-staging-bar
        pageName=${this.name}
        @settle=${() => this.draft.load()}
      ></fileward-staging-bar>
      <div class="workbench">
        <fileward-page-outline
          role="region"
          aria-label=${this.t(labels.outline)}
          .page=${page.fields}
          .actions=${actions}
          @reveal=${this.reveal}
        ></fileward-page-outline>
        <section class="preview" aria-label=${this.t(labels.preview)}>
          <fileward-page-view
            level="2"
            .name=${this.name}
            .state=${this.previewState}
            @statechange=${({ detail }: CustomEvent<PageState>) => (this.previewState = detail)}
          ></fileward-page-view>
        </section>
      </div>
    </div>`;
  }

  private renderHeader({ name, label }: PageRecord, actions: PageActions): TemplateResult {
    const remove = async (): Promise<void> => {
      if (await actions.deletePage()) navigate(PAGES_HREF);
    };
    return pageHeader({
      icon: pageIcon,
      eyebrow: html`<a href=${PAGES_HREF}>${this.t(screenLabels.pages)}</a>`,
      title: label || name,
      summary: this.t(this.draft.unsaved > 0 ? labels.saving : labels.autosave),
      actions: html`
        <button class="button" @click=${() => actions.editSettings()}>
          ${this.t(labels.settings)}
        </button>
        <button class="button" @click=${remove}>${this.t(labels.deletePage)}</button>
        <a class="button" href=${pageHref(name)}>${this.t(labels.viewPage)}</a>
      `,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page-editor': PageEditor;
  }
}

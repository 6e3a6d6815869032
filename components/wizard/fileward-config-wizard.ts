import categoryIcon from '#icons/utility/open_folder.svg';
import lockIcon from '#icons/utility/lock.svg';
import shieldIcon from '#icons/utility/shield.svg';
import { Task, TaskStatus } from '@lit/task';
import { html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { hasStatus } from '../client/api-error.js';
import type { Label } from '../client/catalog.js';
import { getMe, type Me } from '../client/me.js';
import { define } from '../ui/define.js';
import { FilewardElement } from '../ui/fileward-element.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import { emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import './category-wizard.js';
import { labels } from './labels.js';
import { SavedRun } from './saved-run.js';
import { homeStyles } from './wizard.styles.js';

type View = 'home' | 'categories' | 'private';

const PERMITTED = ['Manage_Categories', 'Administrator'];

const TITLES = {
  home: labels.title,
  categories: labels.manageCategories,
  private: labels.privateDocuments,
};

const PRIVATE_FACTS = [
  [labels.privateMarkHeading, labels.privateMark],
  [labels.privateSeeHeading, labels.privateSee],
  [labels.privateRemoveHeading, labels.privateRemove],
  [labels.privateCategoryHeading, labels.privateCategory],
] as const;

/**
 * Lets a user with `Manage_Categories` define document categories, choose the roles that see
 * each, and deploy the rules.
 *
 * @tagname fileward-config-wizard
 * @fires {CustomEvent<{ deployment: Deployment }>} deploymentdone - A deployment has succeeded, failed or been canceled.
 */
@define('fileward-config-wizard')
export class FilewardConfigWizard extends FilewardElement {
  static override styles = [cardStyles, homeStyles];

  @state() private view: View = 'home';

  private readonly me = new Task(this, {
    args: () => [this.client] as const,
    task: ([client], { signal }) => getMe(client, { signal }),
    onComplete: (me) => {
      if (this.savedRun(me).read()) this.view = 'categories';
    },
  });

  private savedRun({ id }: Me): SavedRun {
    return new SavedRun(this.client.server, id);
  }

  private async show(view: View): Promise<void> {
    const target = view === 'home' ? `#${this.view}` : 'h2';
    this.view = view;
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(target)?.focus();
  }

  protected override render(): TemplateResult {
    return html`<div class="card">
      <div class="card-header">
        ${icon(shieldIcon, { class: 'large tile' })}
        <h2 class="card-title" tabindex="-1">${this.t(TITLES[this.view])}</h2>
      </div>
      ${this.renderContent()}
    </div>`;
  }

  private renderContent(): unknown {
    // The last answer stands while a renewed token is checked, so that no edits are lost.
    const { value: me, status, error } = this.me;
    if (status === TaskStatus.ERROR && !hasStatus(error, 403)) {
      return html`<div class="card-body">
        ${errorState(this, error, () => void this.me.run())}
      </div>`;
    }
    if (!me && status !== TaskStatus.ERROR) return spinner(this);
    if (!me?.permissions.some((permission) => PERMITTED.includes(permission))) {
      const message = this.t(labels.unauthorizedHelp);
      return emptyState({ icon: lockIcon, heading: this.t(labels.unauthorized), message });
    }
    if (this.view === 'home') return this.renderHome();
    if (this.view === 'private') return this.renderPrivateDocuments();
    return keyed(
      `${this.client.server} ${me.id}`,
      html`<fileward-category-wizard
        .saved=${this.savedRun(me)}
        @leave=${() => this.show('home')}
      ></fileward-category-wizard>`,
    );
  }

  private renderHome(): TemplateResult {
    return html`<div class="card-body tiles">
      ${this.renderOption('categories', categoryIcon, labels.manageCategoriesHelp)}
      ${this.renderOption('private', lockIcon, labels.privateDocumentsHelp)}
    </div>`;
  }

  private renderOption(view: View, glyph: string, help: Label): TemplateResult {
    return html`<div class="option">
      ${icon(glyph, { class: 'large tile' })}
      <div>
        <button
          id=${view}
          class="link"
          aria-describedby="${view}-help"
          @click=${() => this.show(view)}
        >
          ${this.t(TITLES[view])}
        </button>
        <p id="${view}-help">${this.t(help)}</p>
      </div>
    </div>`;
  }

  private renderPrivateDocuments(): TemplateResult {
    return html`<div class="card-body stack">
      <dl class="facts">
        ${PRIVATE_FACTS.map(
          ([heading, text]) =>
            html`<div>
              <dt>${this.t(heading)}</dt>
              <dd>${this.t(text)}</dd>
            </div>`,
        )}
      </dl>
      <div>
        <button class="button" @click=${() => this.show('home')}>${this.t(common.back)}</button>
      </div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-config-wizard': FilewardConfigWizard;
  }
}

import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { getViewers, type Subject, type Viewers } from '../client/insight.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { openDialog } from '../ui/dialog/open-dialog.js';
import { common } from '../ui/labels.js';
import { matching, searchBox } from '../ui/search-box.js';
import { ShowMore } from '../ui/show-more.js';
import { errorState, spinner } from '../ui/states.js';
import { formStyles } from '../ui/styles/form.js';
import { labels } from './labels.js';

const USERS_SHOWN = 20;

/** Lists, in a dialog, the people who can see a file or a record. */
export async function openWhoCanSee(host: BaseElement, subject: Subject): Promise<void> {
  await openDialog(
    host,
    (close) =>
      html`<fileward-dialog heading=${host.t(labels.whoCanSee)} @dismiss=${() => close()}>
        <fileward-viewers .subject=${subject}></fileward-viewers>
        <button slot="footer" class="button" autofocus @click=${() => close()}>
          ${host.t(common.done)}
        </button>
      </fileward-dialog>`,
  );
}

const styles = css`
  li {
    padding-block: 0.375rem;
    border-block-start: 1px solid var(--fw-border);
    overflow-wrap: anywhere;
  }
`;

@define('fileward-viewers')
export class ViewerList extends BaseElement {
  static override styles = [formStyles, styles];

  @property({ attribute: false }) subject!: Subject;

  @state() private query = '';

  private readonly more = new ShowMore(this, USERS_SHOWN);
  private readonly viewers = new Task(this, {
    args: () => [this.client, JSON.stringify(this.subject)] as const,
    task: ([client], { signal }) => getViewers(client, this.subject, { signal }),
  });

  protected override render(): unknown {
    return this.viewers.render({
      pending: () => spinner(this),
      error: (error) => errorState(this, error, () => void this.viewers.run()),
      complete: (viewers) => this.renderViewers(viewers),
    });
  }

  private renderViewers({ users, total, assumesHostGrants }: Viewers): TemplateResult {
    const found = matching(users, this.query, ({ id, name, role }) => [id, name, role].join(' '));
    const search = searchBox(this.t(labels.searchUsers), this.query, (text) => (this.query = text));
    return html`<div class="stack">
      <p role="status">
        <strong>${this.t(labels.viewerCount, { count: total })}</strong>
        ${users.length < total ? this.t(labels.viewersCut, { count: users.length }) : nothing}
      </p>
      ${users.length > USERS_SHOWN ? search : nothing}
      <ul class="plain-list">
        ${this.more.visible(found).map(
          ({ id, name, role }) =>
            html`<li class="row">
              <span class="grow">${name || id}</span>
              <span class="muted">${role ?? this.t(labels.noRole)}</span>
            </li>`,
        )}
      </ul>
      ${this.more.footer(found.length)}
      <p class="field-help" ?hidden=${!assumesHostGrants}>${this.t(labels.assumesGrants)}</p>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-viewers': ViewerList;
  }
}

import usersIcon from '#icons/standard/people.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { listUsers, type DirectoryUser, type UserList } from '../../client/users.js';
import { ConsoleElement } from '../../console/console-element.js';
import { define } from '../../ui/define.js';
import { openDialog } from '../../ui/dialog/open-dialog.js';
import { common } from '../../ui/labels.js';
import { pageHeader } from '../../ui/page-header.js';
import { Pager } from '../../ui/pager.js';
import { searchBox } from '../../ui/search-box.js';
import { emptyState, errorState, spinner } from '../../ui/states.js';
import { dataTable, type Column } from '../data-table.js';
import { Org } from '../editor/org.js';
import { labels as screenLabels } from '../screen-labels.js';
import { screenStyles } from '../screen.styles.js';
import { briefLabels } from '../types/cells.js';
import { labels as typeLabels } from '../types/labels.js';
import { labels } from './labels.js';
import './user-editor.js';
import { permissionsOf } from './user-form.js';

const PAGE_SIZE = 50;

@define('fileward-users-screen')
export class UsersScreen extends ConsoleElement {
  static override styles = screenStyles;

  @state() private query = '';

  private readonly org = new Task(this, {
    args: () => [this.client] as const,
    task: ([client], { signal }) => Org.load(client, this.locale, signal),
  });

  private readonly users = new Pager<{ q?: string }, UserList>(this, {
    size: PAGE_SIZE,
    query: () => ({ q: this.query.trim() || undefined }),
    load: (query, signal) => listUsers(this.client, query, { signal }),
  });

  private async edit(org: Org, user?: DirectoryUser): Promise<void> {
    await openDialog(
      this,
      (close) =>
        html`<fileward-user-editor
          .org=${org}
          .user=${user}
          @finish=${() => close()}
        ></fileward-user-editor>`,
    );
    this.users.reload();
  }

  protected override render(): TemplateResult {
    const { value: org, error } = this.org;
    const create = html`<button class="button brand" @click=${() => org && this.edit(org)}>
      ${this.t(labels.newUser)}
    </button>`;
    const waiting = error ? errorState(this, error, () => void this.org.run()) : spinner(this);
    return html`<div class="stack">
      ${pageHeader({
        icon: usersIcon,
        title: this.t(screenLabels.users),
        summary: this.t(screenLabels.usersHelp),
        actions: org && create,
      })}
      ${org ? this.renderList(org) : waiting}
    </div>`;
  }

  private renderList(org: Org): TemplateResult {
    return html`<div class="card">
      <div class="toolbar row">
        ${searchBox(this.t(labels.searchUsers), this.query, (text) => (this.query = text))}
      </div>
      ${this.users.render(
        ({ users }) => users.length,
        ({ users }) =>
          users.length
            ? dataTable(this, this.t(screenLabels.users), this.columns(org), users)
            : emptyState({ heading: this.t(common.noMatches) }),
      )}
    </div>`;
  }

  private columns(org: Org): Column<DirectoryUser>[] {
    const name = (user: DirectoryUser): TemplateResult =>
      html`<button class="link" @click=${() => this.edit(org, user)}>
          ${user.name || user.id}
        </button>
        <div class="muted">${user.id}</div>`;
    const sets = (user: DirectoryUser): TemplateResult =>
      html`${briefLabels(this, org, 'PermissionSet', user.permissionSets)}
      ${
        permissionsOf(org, user).includes('App_Builder')
          ? html`<span class="badge warning">${this.t(labels.readsEveryRow)}</span>`
          : nothing
      }`;
    return [
      [labels.name, name],
      [typeLabels.role, ({ role }) => org.label('Role', role)],
      [labels.permissionSets, sets],
      [typeLabels.status, (user) => this.renderStatus(user)],
      [labels.actions, (user) => this.renderViewAs(user)],
    ];
  }

  private renderStatus({ active, source }: DirectoryUser): TemplateResult {
    if (!active) return html`<span class="badge error">${this.t(typeLabels.inactive)}</span>`;
    return html`${this.t(source === 'token' ? labels.fromToken : typeLabels.active)}`;
  }

  private renderViewAs({ id, name, active }: DirectoryUser): unknown {
    if (!active || id === this.shell.me.id) return nothing;
    return html`<button
      class="link truncate"
      aria-label=${this.t(labels.viewAsUser, { name: name || id })}
      @click=${() => this.shell.viewAs(id)}
    >
      ${this.t(labels.viewAs)}
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-users-screen': UsersScreen;
  }
}

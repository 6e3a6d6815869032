import lockIcon from '#icons/utility/lock.svg';
import unlockIcon from '#icons/utility/unlock.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Label } from '../client/catalog.js';
import type { Impact } from '../client/insight.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import { matching, searchBox } from '../ui/search-box.js';
import { ShowMore } from '../ui/show-more.js';
import { formStyles } from '../ui/styles/form.js';
import { tableStyles } from '../ui/styles/table.js';
import { tabs, tabStyles } from '../ui/tabs.js';
import { labels } from './review/labels.js';

const MEASURES = ['filesGained', 'filesLost', 'recordsGained', 'recordsLost'] as const;
const ROWS_SHOWN = 10;

type Measure = (typeof MEASURES)[number];
type Counts = Record<Measure, number>;
type Row = Counts & { title: string; detail: string };

const gains = (counts: Counts): number => counts.filesGained + counts.recordsGained;
const losses = (counts: Counts): number => counts.filesLost + counts.recordsLost;

const styles = css`
  .headline {
    flex: 1 12rem;
    font-weight: 600;
  }
  .table tbody th {
    overflow-wrap: break-word;
  }
  .table thead th {
    white-space: normal;
  }
  .tab-panel {
    padding-block-start: 0.5rem;
  }
`;

/** Who gains and who loses how many files and records, by role and by user. Gains come first. */
@define('fileward-impact-panel')
export class ImpactPanel extends BaseElement {
  static override styles = [formStyles, tableStyles, tabStyles, styles];

  @property({ attribute: false }) impact?: Pick<Impact, 'users' | 'roles'>;
  /** Labels by role name. A role without one goes by its name. */
  @property({ attribute: false }) roleLabels?: ReadonlyMap<string, string>;

  @state() private view: 'roles' | 'users' = 'roles';
  @state() private query = '';

  private readonly more = new ShowMore(this, ROWS_SHOWN);

  private roleLabel(role: string | null): string {
    return role ? (this.roleLabels?.get(role) ?? role) : this.t(labels.noRole);
  }

  protected override render(): unknown {
    if (!this.impact) return nothing;
    const { users, roles } = this.impact;
    return html`<div class="stack">
      ${users.length ? this.renderChanges(users, roles) : html`<p>${this.t(labels.noImpact)}</p>`}
      <p class="field-help">${this.t(labels.assumesGrants)}</p>
    </div>`;
  }

  private renderChanges(users: Impact['users'], roles: Impact['roles']): TemplateResult {
    const gaining = users.filter(gains).length;
    const losing = users.filter(losses).length;
    return html`<div class="row">
        ${this.renderHeadline('warning', unlockIcon, labels.usersGain, gaining)}
        ${this.renderHeadline('info', lockIcon, labels.usersLose, losing)}
      </div>
      <div>
        ${tabs({
          label: this.t(labels.impact),
          tabs: [
            { id: 'roles', label: this.t(labels.byRole) },
            { id: 'users', label: this.t(labels.byUser) },
          ],
          selected: this.view,
          onSelect: (view) => (this.view = view),
          panel: html`<div class="stack">
            ${this.view === 'roles' ? this.renderRoles(roles) : this.renderUsers(users)}
          </div>`,
        })}
      </div>`;
  }

  private renderHeadline(tone: string, glyph: string, label: Label, count: number): unknown {
    if (count === 0) return nothing;
    return html`<p class="headline alert ${tone}">${icon(glyph)} ${this.t(label, { count })}</p>`;
  }

  private renderRoles(roles: Impact['roles']): TemplateResult {
    const rows = roles.map((entry) => ({
      ...entry,
      title: this.roleLabel(entry.role),
      detail: this.locale.number(entry.users),
    }));
    return html`${this.renderTable(labels.role, labels.users, rows)}
      <p class="field-help">${this.t(labels.perUser)}</p>`;
  }

  private renderUsers(users: Impact['users']): TemplateResult {
    const rows = users.map((user) => ({
      ...user,
      title: user.name || user.id,
      detail: this.roleLabel(user.role),
    }));
    const found = matching(rows, this.query, ({ title, detail, id }) => `${title} ${detail} ${id}`);
    const search = searchBox(this.t(labels.searchUsers), this.query, (text) => (this.query = text));
    return html`${rows.length > ROWS_SHOWN || this.query ? search : nothing}
    ${this.renderTable(labels.user, labels.role, found)}`;
  }

  private renderTable(title: Label, detail: Label, rows: readonly Row[]): TemplateResult {
    if (rows.length === 0) return html`<p class="muted">${this.t(common.noMatches)}</p>`;
    const sorted = rows.toSorted((a, b) => gains(b) - gains(a) || losses(b) - losses(a));
    const hasRecords = rows.some((row) => row.recordsGained + row.recordsLost > 0);
    const measures = hasRecords ? MEASURES : MEASURES.slice(0, 2);
    return html`<div class="table-scroll" role="group" aria-label=${this.t(title)} tabindex="0">
        <table class="table">
          <thead>
            <tr>
              <th scope="col">${this.t(title)}</th>
              <th scope="col">${this.t(detail)}</th>
              ${measures.map(
                (measure) => html`<th scope="col" class="numeric">${this.t(labels[measure])}</th>`,
              )}
            </tr>
          </thead>
          <tbody>
            ${this.more.visible(sorted).map(
              (row) =>
                html`<tr>
                  <th scope="row">${row.title}</th>
                  <td>${row.detail}</td>
                  ${measures.map((measure) => this.renderCount(measure, row[measure]))}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${this.more.footer(rows.length)}`;
  }

  private renderCount(measure: Measure, count: number): TemplateResult {
    const isGain = measure.endsWith('Gained');
    const text = this.locale.number(isGain ? count : -count, { signDisplay: 'exceptZero' });
    const look = count === 0 ? 'muted' : isGain ? 'badge warning' : '';
    return html`<td class="numeric"><span class=${look}>${text}</span></td>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-impact-panel': ImpactPanel;
  }
}

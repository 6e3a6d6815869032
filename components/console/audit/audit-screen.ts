import auditIcon from '#icons/standard/record_lookup.svg';
import rowsIcon from '#icons/utility/rows.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { exportAudit, getAudit, type AuditEntry, type AuditFilter } from '../../client/audit.js';
import { deploymentHref } from '../../setup/history/describe.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { Pager } from '../../ui/pager.js';
import { saveResponse } from '../../ui/save-response.js';
import { scrollingTable } from '../../ui/scrolling-table.js';
import { emptyState } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { formStyles } from '../../ui/styles/form.js';
import { tableStyles } from '../../ui/styles/table.js';
import { tableHead } from '../../ui/table-head.js';
import { labels as shellLabels } from '../labels.js';
import { href, navigate, type RouteQuery } from '../route.js';
import { readableDetails, type Detail } from './details.js';
import { labels } from './labels.js';

const PAGE_SIZE = 50;
const FILTERS = ['user', 'action', 'record', 'file', 'from', 'to'] as const;
const COLUMNS = [labels.time, labels.user, labels.action, labels.subject, labels.details];
const TIMES_OF_DAY: AuditFilter = { from: '00:00:00', to: '23:59:59.999' };

const styles = css`
  form {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(8.5rem, 100%), 1fr));
    gap: 0.5rem 0.75rem;
  }
  form .row {
    grid-column: 1 / -1;
  }
  td {
    vertical-align: top;
    white-space: nowrap;
  }
  td:last-child {
    min-inline-size: 20rem;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .details {
    gap: 0 1rem;
  }
  td > a {
    display: block;
    min-block-size: 1.5rem;
    max-inline-size: 12rem;
  }
`;

/** The user means a day in their own time zone, where the server would take it as one in UTC. */
function localMoment(day: string, time: string): string {
  const moment = new Date(`${day}T${time}`);
  return Number.isNaN(moment.getTime()) ? day : moment.toISOString();
}

function auditHref(filter: RouteQuery): string {
  return href('/setup/audit', filter);
}

function renderDetail([name, text]: Detail): TemplateResult {
  const value = name === 'deployment' ? html`<a href=${deploymentHref(text)}>${text}</a>` : text;
  return html`<span><span class="muted">${name}:</span> <bdi>${value}</bdi></span>`;
}

@define('fileward-audit-screen')
export class AuditScreen extends BaseElement {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, tableStyles, styles];

  @property({ attribute: false }) query = new URLSearchParams();

  private readonly pager = new Pager(this, {
    size: PAGE_SIZE,
    query: () => this.filter,
    load: (query, signal) => getAudit(this.client, query, { signal }),
  });

  private get filter(): AuditFilter {
    const filter: AuditFilter = {};
    for (const name of FILTERS) {
      const value = this.query.get(name);
      const time = TIMES_OF_DAY[name];
      if (value) filter[name] = time ? localMoment(value, time) : value;
    }
    return filter;
  }

  private apply(event: SubmitEvent): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const address = auditHref(
      Object.fromEntries(FILTERS.map((name) => [name, String(form.get(name)).trim()])),
    );
    if (address === location.hash) this.pager.reload();
    else navigate(address);
  }

  protected override render(): TemplateResult {
    const save = (): Promise<void> =>
      saveResponse(this, exportAudit(this.client, this.filter), 'audit-log.csv');
    return html`<div class="stack">
      ${pageHeader({
        icon: auditIcon,
        title: this.t(shellLabels.audit),
        summary: this.t(labels.help),
        actions: html`<button class="button" @click=${save}>${this.t(labels.exportCsv)}</button>`,
      })}
      <form
        class="card card-body"
        aria-label=${this.t(labels.filters)}
        @submit=${this.apply}
        @reset=${() => navigate(auditHref({}))}
      >
        ${FILTERS.map(
          (name) =>
            html`<div class="field">
              <label class="field-label" for=${name}>${this.t(labels[name])}</label>
              <input
                id=${name}
                name=${name}
                class="input"
                type=${name in TIMES_OF_DAY ? 'date' : 'text'}
                .value=${this.query.get(name) ?? ''}
              />
            </div>`,
        )}
        <div class="row">
          <button class="button brand">${this.t(labels.apply)}</button>
          <button class="button" type="reset">${this.t(labels.clear)}</button>
        </div>
      </form>
      <div class="card">
        ${this.pager.render(
          ({ entries }) => entries.length,
          ({ entries }) => this.renderEntries(entries),
        )}
      </div>
    </div>`;
  }

  private renderEntries(entries: AuditEntry[]): TemplateResult {
    if (entries.length === 0)
      return emptyState({ icon: rowsIcon, heading: this.t(labels.noEntries) });
    return scrollingTable(
      this.t(shellLabels.audit),
      html`${tableHead(this, COLUMNS)}
        <tbody>
          ${entries.map((entry) => this.renderEntry(entry))}
        </tbody>`,
    );
  }

  private renderEntry({
    at,
    userId,
    action,
    recordId,
    fileId,
    details,
  }: AuditEntry): TemplateResult {
    const narrow = (name: keyof AuditFilter, value: string, text = value): TemplateResult =>
      html`<a
        class="truncate"
        title=${text}
        href=${auditHref({ ...Object.fromEntries(this.query), [name]: value })}
        >${text}</a
      >`;
    return html`<tr>
      <td><time datetime=${at} title=${at}>${this.locale.dateTime(at)}</time></td>
      <td>${narrow('user', userId)}</td>
      <td>${narrow('action', action)}</td>
      <td>
        ${recordId ? narrow('record', recordId, this.t(labels.recordSubject, { id: recordId })) : nothing}
        ${fileId ? narrow('file', fileId, this.t(labels.fileSubject, { id: fileId })) : nothing}
      </td>
      <td>
        <div class="details row">${readableDetails(details).map(renderDetail)}</div>
      </td>
    </tr>`;
  }
}

import resultsIcon from '#icons/standard/search.svg';
import lockIcon from '#icons/utility/lock.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { ticketUrl } from '../../client/file-content.js';
import { search, type FoundFile, type SearchResults } from '../../client/search.js';
import { recordTable, recordTableStyles } from '../../records/record-table.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import { pageHeader, pageHeaderStyles } from '../../ui/page-header.js';
import { alertBox, emptyState, errorState, spinner } from '../../ui/states.js';
import { cardStyles } from '../../ui/styles/card.js';
import { tableHead } from '../../ui/table-head.js';
import { toastError } from '../../ui/toast/toast.js';
import { filesHref } from '../addresses.js';
import { ConsoleElement } from '../console-element.js';
import { labels as shellLabels } from '../labels.js';
import { labels } from './labels.js';

const MOST_RESULTS = 50;
const FILE_COLUMNS = [labels.title, labels.category, labels.size, labels.date, labels.location];

const styles = css`
  .files {
    min-inline-size: 44rem;
  }
  .files td {
    white-space: nowrap;
  }
`;

@define('fileward-search-screen')
export class SearchScreen extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles, recordTableStyles, styles];

  @property({ attribute: false }) text = '';

  private readonly results = new Task(this, {
    args: () => [this.text] as const,
    task: ([q], { signal }) =>
      q ? search(this.client, { q, limit: MOST_RESULTS }, { signal }) : undefined,
  });

  private async download({ id }: FoundFile): Promise<void> {
    try {
      location.assign(await ticketUrl(this.client, id, 'attachment'));
    } catch (error) {
      toastError(this, error);
    }
  }

  protected override render(): TemplateResult {
    const { text } = this;
    const title = text ? this.t(labels.resultsFor, { text }) : this.t(shellLabels.searchResults);
    return html`<div class="stack">
      ${pageHeader({ icon: resultsIcon, title })}
      ${this.results.render({
        pending: () => spinner(this),
        complete: (results) =>
          results ? this.renderResults(results) : this.renderEmpty(this.t(labels.prompt)),
        error: (error) => errorState(this, error, () => void this.results.run()),
      })}
    </div>`;
  }

  private renderEmpty(heading: string, message?: string): TemplateResult {
    return html`<div class="card" role="status">
      ${emptyState({ icon: searchIcon, heading, message })}
    </div>`;
  }

  private renderResults({ records, files }: SearchResults): TemplateResult {
    const most = Math.max(records.length, files.length);
    if (most === 0)
      return this.renderEmpty(this.t(labels.nothingFound), this.t(labels.nothingFoundHelp));
    const objects = new Map(
      this.shell.apps.flatMap((app) => app.objects).map((object) => [object.name, object]),
    );
    return html`
      ${most >= MOST_RESULTS ? alertBox('info', this.t(labels.onlyFirst, { count: most })) : nothing}
      ${[...objects.values()].map((object) => {
        const found = records.filter((record) => record.object === object.name);
        return this.renderGroup(
          object.label,
          found.length,
          recordTable(this, { object, records: found }),
        );
      })}
      ${this.renderGroup(this.t(labels.files), files.length, this.renderFiles(files))}
    `;
  }

  private renderGroup(heading: string, count: number, content: TemplateResult): unknown {
    if (count === 0) return nothing;
    return html`<section class="card">
      <div class="card-header">
        <h2 class="card-title">${heading} (${this.locale.number(count)})</h2>
      </div>
      ${content}
    </section>`;
  }

  private renderFiles(files: FoundFile[]): TemplateResult {
    return html`<div class="table-scroll">
      <table class="table files" aria-label=${this.t(labels.files)}>
        ${tableHead(this, FILE_COLUMNS)}
        <tbody>
          ${files.map((file) => this.renderFile(file))}
        </tbody>
      </table>
    </div>`;
  }

  private renderFile(file: FoundFile): TemplateResult {
    const { title, snippet, category, size, createdAt, recordId } = file;
    return html`<tr>
      <th scope="row">
        <button class="link" @click=${() => this.download(file)}>${title}</button>
        ${file.private ? icon(lockIcon, { label: this.t(labels.private), class: 'small muted' }) : nothing}
        ${snippet ? html`<div class="muted">${snippet}</div>` : nothing}
      </th>
      <td>${category ? html`<span class="badge">${category}</span>` : nothing}</td>
      <td>${this.locale.size(size)}</td>
      <td>${this.locale.date(createdAt)}</td>
      <td>
        ${recordId ? html`<a href=${filesHref(recordId)}>${this.t(labels.openRecord)}</a>` : this.t(labels.library)}
      </td>
    </tr>`;
  }
}

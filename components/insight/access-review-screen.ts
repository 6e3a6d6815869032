import reviewIcon from '#icons/standard/approval.svg';
import checkIcon from '#icons/utility/check.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { exportAccessReview, getAccessReview, type AccessReview } from '../client/insight.js';
import { recordOptions } from '../setup/record-options.js';
import { screenStyles } from '../setup/screen.styles.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import { matchingOptions, type Option } from '../ui/option.js';
import { pageHeader } from '../ui/page-header.js';
import { saveResponse } from '../ui/save-response.js';
import { searchBox } from '../ui/search-box.js';
import { ShowMore } from '../ui/show-more.js';
import { alertBox, emptyState, errorState, spinner } from '../ui/states.js';
import { labels } from './labels.js';
import { labels as screenLabels } from './screen-labels.js';

type Category = AccessReview['categories'][number];

const styles = css`
  .table-scroll {
    max-block-size: 70vh;
  }
  .table :is(td, thead th:not(:first-child)) {
    min-inline-size: 7rem;
    text-align: center;
    white-space: normal;
  }
  .table thead th {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    vertical-align: top;
  }
  .table thead small {
    display: block;
    font-weight: normal;
  }
  .table tbody th {
    position: sticky;
    inset-inline-start: 0;
    background: var(--fw-surface);
  }
  .table tbody tr:hover th {
    background: inherit;
  }
  td .icon {
    color: var(--fw-success);
  }
`;

/** The role-by-category matrix, and warnings about what nobody, or everybody, can see. */
@define('fileward-access-review-screen')
export class AccessReviewScreen extends BaseElement {
  static override styles = [screenStyles, styles];

  @state() private query = '';

  private readonly more = new ShowMore(this);
  private readonly review = new Task(this, {
    args: () => [this.client] as const,
    task: async ([client], { signal }) => {
      const review = await getAccessReview(client, { signal });
      return { ...review, roles: recordOptions(review.roles, this.locale) };
    },
  });

  private export(): void {
    void saveResponse(this, exportAccessReview(this.client), 'access-review.csv');
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      ${pageHeader({
        icon: reviewIcon,
        title: this.t(screenLabels.accessReview),
        summary: this.t(screenLabels.accessReviewHelp),
        actions: html`<button class="button" @click=${this.export}>
          ${this.t(labels.export)}
        </button>`,
      })}
      ${this.review.render({
        pending: () => spinner(this),
        error: (error) => errorState(this, error, () => void this.review.run()),
        complete: ({ warnings, roles, categories }) =>
          html`${this.renderWarnings(warnings)}
            <div class="card">${this.renderMatrix(roles, categories)}</div>`,
      })}
    </div>`;
  }

  private renderWarnings(warnings: AccessReview['warnings']): TemplateResult {
    if (warnings.length === 0) return alertBox('success', this.t(labels.noWarnings));
    return alertBox(
      'warning',
      html`<h2>${this.t(labels.warnings)}</h2>
        <ul>
          ${warnings.map(
            ({ kind, subject, count }) =>
              html`<li>${this.t(labels[kind], { subject, count })}</li>`,
          )}
        </ul>`,
    );
  }

  private renderMatrix(roles: Option[], categories: Category[]): TemplateResult {
    if (roles.length === 0 || categories.length === 0) {
      return emptyState({ heading: this.t(labels.noMatrix), message: this.t(labels.noMatrixHelp) });
    }
    const found = matchingOptions(roles, this.query);
    const permitted = categories.map((category) => new Set(category.roles));
    return html`<div class="toolbar row">
        ${searchBox(this.t(labels.searchRoles), this.query, (text) => (this.query = text))}
        <span class="muted">${this.t(labels.matrixNote)}</span>
      </div>
      <div class="table-scroll" role="group" aria-label=${this.t(labels.matrix)} tabindex="0">
        <table class="table">
          <thead>
            <tr>
              <th scope="col">${this.t(labels.role)}</th>
              ${categories.map((category) => this.renderHeading(category))}
            </tr>
          </thead>
          <tbody>
            ${this.more.visible(found).map(
              ({ value, label }) =>
                html`<tr>
                  <th scope="row">${label}</th>
                  ${permitted.map((names) => this.renderCell(names.has(value)))}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      ${found.length ? nothing : emptyState({ heading: this.t(common.noMatches) })}
      <div class="card-footer">${this.more.footer(found.length)}</div>`;
  }

  private renderHeading({ name, active, files }: Category): TemplateResult {
    return html`<th scope="col">
      ${name} <small>${this.t(labels.fileCount, { count: files })}</small>
      ${active ? nothing : html`<span class="badge warning">${this.t(labels.inactive)}</span>`}
    </th>`;
  }

  private renderCell(isVisible: boolean): TemplateResult {
    if (isVisible) return html`<td>${icon(checkIcon, { label: this.t(labels.visible) })}</td>`;
    return html`<td>
      <span class="muted" role="img" aria-label=${this.t(labels.hidden)}>–</span>
    </td>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-access-review-screen': AccessReviewScreen;
  }
}

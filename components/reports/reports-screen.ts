import reportIcon from '#icons/standard/report.svg';
import chartIcon from '#icons/utility/chart.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { listReports, type Report } from '../client/reports.js';
import { objectLabel } from '../console/addresses.js';
import { ConsoleElement } from '../console/console-element.js';
import { href } from '../console/route.js';
import { objectInApp } from '../records/object-screen.js';
import { define } from '../ui/define.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { tableStyles } from '../ui/styles/table.js';
import { tableHead } from '../ui/table-head.js';
import { labels } from './labels.js';
import { mayBuildReports, reportHref } from './report-access.js';

const COLUMNS = [labels.name, labels.object, labels.description];

/** The saved reports of the current app. */
@define('fileward-reports-screen')
export class ReportsScreen extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles, tableStyles];

  private readonly reports = new Task(this, {
    args: () => [],
    task: (_, { signal }) => listReports(this.client, { signal }),
  });

  protected override render(): TemplateResult {
    const actions = mayBuildReports(this.shell)
      ? html`<a class="button brand" href=${href('/reports/-/new')}>${this.t(labels.newReport)}</a>`
      : nothing;
    return html`<div class="stack">
      ${pageHeader({ icon: reportIcon, title: this.t(labels.reports), summary: this.t(labels.reportsHelp), actions })}
      ${this.reports.render({
        pending: () => spinner(this),
        complete: (reports) =>
          this.renderReports(reports.filter(({ object }) => objectInApp(this.shell, object))),
        error: (error) => errorState(this, error, () => void this.reports.run()),
      })}
    </div>`;
  }

  private renderReports(reports: Report[]): TemplateResult {
    if (reports.length === 0) {
      return html`<div class="card">
        ${emptyState({ icon: chartIcon, heading: this.t(labels.noReports), message: this.t(labels.noReportsHelp) })}
      </div>`;
    }
    return html`<div class="card table-scroll">
      <table class="table" aria-label=${this.t(labels.reports)}>
        ${tableHead(this, COLUMNS)}
        <tbody>
          ${reports.map(
            ({ name, label, object, description }) =>
              html`<tr>
                <th scope="row"><a href=${reportHref(name)}>${label}</a></th>
                <td>${objectLabel(this.shell, object)}</td>
                <td>${description}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`;
  }
}

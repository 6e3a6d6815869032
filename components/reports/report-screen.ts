import reportIcon from '#icons/standard/report.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { path } from '../client/client.js';
import { exportReport, listReports, runSavedReport, type Report } from '../client/reports.js';
import { ConsoleElement } from '../console/console-element.js';
import { deadEnd } from '../console/dead-end.js';
import { href, navigate } from '../console/route.js';
import { objectInApp, switchToAppOf } from '../records/object-screen.js';
import { reviewAndDeploy } from '../setup/review-and-deploy.js';
import { define } from '../ui/define.js';
import { common } from '../ui/labels.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { saveResponse } from '../ui/save-response.js';
import { errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { labels } from './labels.js';
import { mayBuildReports } from './report-access.js';
import './report-results.js';

/** Runs a saved report as the current user. */
@define('fileward-report-screen')
export class ReportScreen extends ConsoleElement {
  static override styles = [cardStyles, pageHeaderStyles];

  @property() name = '';

  private readonly report = new Task(this, {
    args: () => [this.name] as const,
    task: async ([name], { signal }) => {
      // From every app: a bookmark may name a report of another one.
      const reports = await listReports(this.client.with({ app: undefined }), { signal });
      const report = reports.find((each) => each.name === name);
      if (report) this.shell.setTitle(report.label);
      if (report && !objectInApp(this.shell, report.object))
        switchToAppOf(this.shell, report.object);
      return report;
    },
  });

  private readonly result = new Task(this, {
    args: () => [this.name] as const,
    task: ([name], { signal }) => runSavedReport(this.client, name, { signal }),
  });

  private async delete(): Promise<void> {
    const request = { records: [], delete: [{ type: 'Report', name: this.name }] };
    const texts = {
      heading: this.t(labels.deleteHeading),
      action: this.t(common.delete),
      success: this.t(labels.deleted),
    };
    if (await reviewAndDeploy(this, request, texts)) navigate(href('/reports'), { replace: true });
  }

  protected override render(): unknown {
    return this.report.render({
      pending: () => spinner(this),
      complete: (report) =>
        report
          ? this.renderReport(report)
          : deadEnd(this, searchIcon, labels.notFound, labels.notFoundHelp),
      error: (error) => errorState(this, error, () => void this.report.run()),
    });
  }

  private renderReport({ label, description, object, chart }: Report): TemplateResult {
    const eyebrow = html`<a href=${href('/reports')}>${this.t(labels.reports)}</a>`;
    const fields = objectInApp(this.shell, object)?.fields ?? [];
    return html`<div class="stack">
      ${pageHeader({ icon: reportIcon, eyebrow, title: label, summary: description, actions: this.renderActions() })}
      <div class="card card-body">
        ${this.result.render({
          pending: () => spinner(this),
          complete: (result) =>
            html`<fileward-report-results
              .result=${result}
              .chart=${chart}
              .fields=${fields}
            ></fileward-report-results>`,
          error: (error) => errorState(this, error, () => void this.result.run()),
        })}
      </div>
    </div>`;
  }

  private renderActions(): TemplateResult {
    const { name } = this;
    const builderActions = html`<a class="button" href=${href(path`/reports/${name}/edit`)}
        >${this.t(common.edit)}</a
      >
      <button class="button" @click=${this.delete}>${this.t(common.delete)}</button>`;
    return html`
      <button class="button" @click=${() => this.result.run()}>${this.t(labels.refresh)}</button>
      <button
        class="button"
        @click=${() => saveResponse(this, exportReport(this.client, name), `${name}.csv`)}
      >
        ${this.t(labels.exportCsv)}
      </button>
      ${mayBuildReports(this.shell) ? builderActions : nothing}
    `;
  }
}

import reportIcon from '#icons/standard/report.svg';
import lockIcon from '#icons/utility/lock.svg';
import searchIcon from '#icons/utility/search.svg';
import { Task, TaskStatus } from '@lit/task';
import { css, html, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { deriveApiName } from '../client/api-name.js';
import type { Label } from '../client/catalog.js';
import { getMetadata, type Metadata } from '../client/deployments.js';
import { delay } from '../client/poll.js';
import type { FieldInfo } from '../client/records.js';
import { runReport, type Filter, type ReportDefinition } from '../client/reports.js';
import { ConsoleElement } from '../console/console-element.js';
import { deadEnd } from '../console/dead-end.js';
import { labels as shellLabels } from '../console/labels.js';
import { href, navigate } from '../console/route.js';
import { isComplete } from '../pages/filter-builder/conditions.js';
import '../pages/filter-builder/filter-builder.js';
import { objectInApp, switchToAppOf } from '../records/object-screen.js';
import { reviewAndDeploy } from '../setup/review-and-deploy.js';
import { define } from '../ui/define.js';
import { valueOf } from '../ui/dom.js';
import { common } from '../ui/labels.js';
import { pageHeader, pageHeaderStyles } from '../ui/page-header.js';
import { errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { formStyles } from '../ui/styles/form.js';
import { toastError } from '../ui/toast/toast.js';
import { labels } from './labels.js';
import { mayBuildReports, reportHref } from './report-access.js';
import './report-results.js';
import { blankReport } from './report-settings.js';

const EDITING_PAUSE = 200;

const styles = css`
  .builder {
    display: grid;
    grid-template-columns: 20rem minmax(0, 1fr);
    align-items: start;
    gap: 0.75rem;
  }
  @media (width < 52rem) {
    .builder {
      grid-template-columns: minmax(0, 1fr);
    }
  }
`;

/** What the user has yet to do before the report can run. */
function unfinishedPart(definition: ReportDefinition): Label | undefined {
  const { filter, groupBy, aggregates, columns } = definition;
  if (filter && !isComplete(filter)) return labels.finishFilter;
  return groupBy.length + aggregates.length + columns.length === 0
    ? labels.chooseColumns
    : undefined;
}

/** Builds a report beside a live preview, and saves it as `Report` metadata. */
@define('fileward-report-builder')
export class ReportBuilder extends ConsoleElement {
  static override styles = [cardStyles, formStyles, pageHeaderStyles, styles];

  /** The report to edit. Without it, a new one. */
  @property({ attribute: false }) name?: string;

  @state() private label = '';
  @state() private description = '';
  @state() private definition?: ReportDefinition;

  private readonly saved = new Task(this, {
    args: () => [],
    task: (_, { signal }) => getMetadata<ReportDefinition>(this.client, 'Report', { signal }),
    onComplete: (metadata) => this.begin(metadata),
  });

  private readonly preview = new Task(this, {
    args: () => [this.definition] as const,
    task: async ([definition], { signal }) => {
      await delay(EDITING_PAUSE, signal);
      if (!definition || unfinishedPart(definition)) return undefined;
      return runReport(this.client, definition, { signal });
    },
  });

  private begin({ records }: Metadata<ReportDefinition>): void {
    const saved = records.find(({ name }) => name === this.name);
    const firstObject = this.shell.app?.objects[0];
    if (!this.name) this.definition = firstObject && blankReport(firstObject);
    if (!saved) return;
    if (!objectInApp(this.shell, saved.fields.object))
      return void switchToAppOf(this.shell, saved.fields.object);
    this.label = saved.label;
    this.description = saved.fields.description;
    this.definition = saved.fields;
  }

  private async save(event: Event): Promise<void> {
    event.preventDefault();
    const label = this.label.trim();
    const fields = { ...this.definition, description: this.description };
    try {
      const { version, records } = await this.baseForSaving();
      const name =
        this.name ??
        deriveApiName(
          label,
          records.map((record) => record.name),
        );
      const request = { records: [{ type: 'Report', name, label, fields }], baseVersion: version };
      if (await reviewAndDeploy(this, request, { success: this.t(labels.saved) }))
        navigate(reportHref(name));
    } catch (error) {
      toastError(this, error);
    }
  }

  /** Other deployments since the builder opened are no conflict, unless they changed this report. */
  private async baseForSaving(): Promise<Metadata<ReportDefinition>> {
    const opened = this.saved.value;
    const latest = await getMetadata<ReportDefinition>(this.client, 'Report');
    const thisReportIn = ({ records }: Metadata<ReportDefinition>): string =>
      JSON.stringify(records.find(({ name }) => name === this.name));
    return opened && thisReportIn(opened) !== thisReportIn(latest) ? opened : latest;
  }

  protected override render(): unknown {
    if (!mayBuildReports(this.shell))
      return deadEnd(this, lockIcon, shellLabels.notPermitted, labels.cannotBuild);
    return this.saved.render({
      pending: () => spinner(this),
      complete: () =>
        this.definition
          ? this.renderBuilder(this.definition)
          : deadEnd(this, searchIcon, labels.notFound, labels.notFoundHelp),
      error: (error) => errorState(this, error, () => void this.saved.run()),
    });
  }

  private renderBuilder(definition: ReportDefinition): TemplateResult {
    const fields = objectInApp(this.shell, definition.object)?.fields ?? [];
    const actions = html`<a
        class="button"
        href=${this.name ? reportHref(this.name) : href('/reports')}
        >${this.t(common.cancel)}</a
      >
      <button class="button brand" form="form" ?disabled=${Boolean(unfinishedPart(definition))}>
        ${this.t(common.save)}
      </button>`;
    const changeFilter = ({ detail }: CustomEvent<{ value: Filter | null }>): void => {
      this.definition = { ...definition, filter: detail.value };
    };
    return html`<div class="stack">
      ${pageHeader({ icon: reportIcon, eyebrow: this.t(labels.reports), title: this.t(this.name ? labels.editReport : labels.newReport), actions })}
      <div class="builder">
        <div class="card card-body stack">
          ${this.renderNaming()}
          <fileward-report-settings
            .objects=${this.shell.app?.objects ?? []}
            .definition=${definition}
            @reportchange=${(event: CustomEvent<ReportDefinition>) => (this.definition = event.detail)}
          ></fileward-report-settings>
        </div>
        <div class="stack">
          <section class="card card-body stack">
            <fileward-filter-builder
              label=${this.t(labels.filter)}
              .fields=${fields}
              .value=${definition.filter}
              @change=${changeFilter}
            ></fileward-filter-builder>
          </section>
          <section
            class="card card-body stack"
            aria-busy=${this.preview.status === TaskStatus.PENDING}
          >
            <h2>${this.t(labels.preview)}</h2>
            ${this.renderPreview(definition, fields)}
          </section>
        </div>
      </div>
    </div>`;
  }

  private renderNaming(): TemplateResult {
    return html`<form id="form" class="stack" @submit=${this.save}>
      <div class="field">
        <label class="field-label required" for="label">${this.t(labels.name)}</label>
        <input
          id="label"
          class="input"
          required
          pattern=".*\\S.*"
          autocomplete="off"
          .value=${this.label}
          @input=${(event: Event) => (this.label = valueOf(event))}
        />
      </div>
      <div class="field">
        <label class="field-label" for="description">${this.t(labels.description)}</label>
        <textarea
          id="description"
          class="input"
          rows="2"
          maxlength="1000"
          .value=${this.description}
          @input=${(event: Event) => (this.description = valueOf(event))}
        ></textarea>
      </div>
    </form>`;
  }

  private renderPreview(definition: ReportDefinition, fields: FieldInfo[]): TemplateResult {
    const unfinished = unfinishedPart(definition);
    if (unfinished) return html`<p class="muted">${this.t(unfinished)}</p>`;
    const { value, error, status } = this.preview;
    if (status === TaskStatus.ERROR) return errorState(this, error);
    if (!value) return spinner(this);
    return html`<fileward-report-results
      .result=${value}
      .chart=${definition.chart}
      .fields=${fields}
    ></fileward-report-results>`;
  }
}

import historyIcon from '#icons/standard/recent.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { cancelDeployment, pollDeployment, type Deployment } from '../../client/deployments.js';
import { href, navigate } from '../../console/route.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { pageHeader } from '../../ui/page-header.js';
import { errorState, spinner } from '../../ui/states.js';
import { toastError } from '../../ui/toast/toast.js';
import '../metadata-diff.js';
import { reviewAndRollBack } from '../review-and-deploy.js';
import { labels as reviewLabels } from '../review/labels.js';
import { failureList } from '../review/outcome.js';
import { labels as screenLabels } from '../screen-labels.js';
import { screenStyles } from '../screen.styles.js';
import { labels as typeLabels } from '../types/labels.js';
import { hasClearedRestrictions, saveClearedRestrictions } from '../types/restrictions.js';
import { authorOf, deploymentHref, kindOf, statusBadge } from './describe.js';
import { labels } from './labels.js';

/** One deployment: its author, outcome and differences, and the ways to stop or undo it. */
@define('fileward-deployment-screen')
export class DeploymentScreen extends BaseElement {
  static override styles = screenStyles;

  @property({ attribute: false }) deploymentId = '';

  @state() private latest?: Deployment;

  private readonly polling = new Task(this, {
    args: () => [this.client, this.deploymentId] as const,
    task: ([client, id], { signal }) =>
      pollDeployment(client, id, { signal, onProgress: (latest) => (this.latest = latest) }),
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.polling.abort();
  }

  private async cancel(): Promise<void> {
    await cancelDeployment(this.client, this.deploymentId).catch((error) =>
      toastError(this, error),
    );
    await this.polling.run();
  }

  private async rollBack(): Promise<void> {
    const rollback = await reviewAndRollBack(this, this.deploymentId);
    if (rollback) navigate(deploymentHref(rollback.id));
  }

  protected override render(): TemplateResult {
    const { error } = this.polling;
    const deployment = this.latest?.id === this.deploymentId ? this.latest : undefined;
    const list = this.t(screenLabels.deployments);
    const title = deployment && {
      kind: kindOf(this, deployment),
      date: this.locale.dateTime(deployment.createdAt),
    };
    return html`<div class="stack">
      ${pageHeader({
        icon: historyIcon,
        eyebrow: html`<a href=${href('/setup/deployments')}>${list}</a>`,
        title: title ? this.t(labels.title, title) : this.t(labels.deploy),
        summary: deployment && this.renderSummary(deployment),
        actions: deployment && this.renderActions(deployment),
      })}
      ${error ? errorState(this, error, () => void this.polling.run()) : nothing}
      ${deployment?.done ? this.renderOutcome(deployment) : error ? nothing : spinner(this)}
    </div>`;
  }

  private renderSummary(deployment: Deployment): TemplateResult {
    const { version, rollbackOf } = deployment;
    return html`<div class="row">
      <span role="status">${statusBadge(this, deployment)}</span>
      <span>${this.t(labels.byAuthor, { name: authorOf(deployment) })}</span>
      ${version ? html`<span>· ${this.t(labels.version, { number: version })}</span>` : nothing}
      ${rollbackOf ? html`· <a href=${deploymentHref(rollbackOf)}>${this.t(labels.undone)}</a>` : nothing}
    </div>`;
  }

  private renderActions(deployment: Deployment): TemplateResult {
    const { status, success, checkOnly, changes } = deployment;
    const button = (isOffered: boolean, text: string, run: () => unknown): unknown =>
      isOffered ? html`<button class="button" @click=${run}>${text}</button>` : nothing;
    const isApplied = success && !checkOnly && changes.length > 0;
    return html`${button(status === 'Pending', this.t(labels.cancel), () => this.cancel())}
    ${button(hasClearedRestrictions(deployment), this.t(typeLabels.downloadCleared), () =>
      saveClearedRestrictions(this, deployment),
    )}
    ${button(isApplied, this.t(reviewLabels.rollBack), () => this.rollBack())}`;
  }

  private renderOutcome({ success, checkOnly, failures, changes }: Deployment): TemplateResult {
    const isApplied = success && !checkOnly;
    return html`${failures.length ? failureList(this.t(reviewLabels.failed), failures) : nothing}
      <div class="card" ?hidden=${!success && changes.length === 0}>
        <div class="card-header">
          <h2 class="card-title">${this.t(reviewLabels.differences)}</h2>
          <span class="muted" ?hidden=${isApplied}>${this.t(labels.notApplied)}</span>
        </div>
        <div class="card-body">
          <fileward-metadata-diff .changes=${changes}></fileward-metadata-diff>
        </div>
      </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-deployment-screen': DeploymentScreen;
  }
}

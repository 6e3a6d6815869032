import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { getMetadata, type Deployment } from '../../client/deployments.js';
import type { Impact } from '../../client/insight.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import '../../ui/dialog/dialog.js';
import { isChecked } from '../../ui/dom.js';
import { common } from '../../ui/labels.js';
import { alertBox, spinner } from '../../ui/states.js';
import { formStyles } from '../../ui/styles/form.js';
import '../impact-panel.js';
import '../metadata-diff.js';
import { DeploymentRun, isStale } from './deployment-run.js';
import { labels } from './labels.js';
import { failureList, isTooSlow, previewError, runStatus, type Failure } from './outcome.js';

/** A deployment of any kind that has yet to be reviewed. */
export interface ReviewPlan {
  heading: string;
  /** The text of the button that starts it. */
  action: string;
  /** The toast that follows a success. */
  success: string;
  preview: (signal: AbortSignal) => Promise<Impact>;
  /** Enqueues it, with the confirmations that the user gave. */
  start: (confirm: string[]) => Promise<{ id: string }>;
  /** Shown above the differences. */
  notice?: unknown;
}

/** The server ends by telling API clients which word to send. Here a checkbox does that. */
function withoutAdvice(problem: string): string {
  return problem.replace(/ [^.]*confirm: \[.*$/, '');
}

/**
 * Shows a plan's differences and impact, and deploys it.
 *
 * @fires {CustomEvent<Deployment | undefined>} finish - With the deployment, if it succeeded.
 */
@define('fileward-review-dialog')
export class ReviewDialog extends BaseElement {
  static override styles = formStyles;

  @property({ attribute: false }) plan!: ReviewPlan;

  @state() private confirmed: readonly string[] = [];
  /** Losses that only the deployment itself found. */
  @state() private lateWarnings: Failure[] = [];

  private readonly impact = new Task(this, {
    args: () => [this.plan] as const,
    task: ([plan], { signal }) => plan.preview(signal),
  });

  /** Until they arrive, or if they never do, roles go by their names. */
  private readonly roleLabels = new Task(this, {
    args: () => [this.client] as const,
    task: async ([client], { signal }) => {
      const { records } = await getMetadata(client, 'Role', { signal });
      return new Map(records.map(({ name, label }) => [name, label || name]));
    },
  });

  private readonly run = new DeploymentRun(this, {
    onDone: (deployment) => {
      if (deployment.success) this.finish(deployment);
      this.lateWarnings = deployment.failures.filter(({ confirm }) => confirm);
    },
  });

  /** The problems that the user can wave through, by the word that does it. */
  private get warnings(): Map<string, Set<string>> {
    const failures = [...(this.impact.value?.failures ?? []), ...this.lateWarnings];
    const warnings = new Map<string, Set<string>>();
    for (const { confirm, problem } of failures) {
      if (confirm) warnings.set(confirm, (warnings.get(confirm) ?? new Set<string>()).add(problem));
    }
    return warnings;
  }

  private get blockers(): Failure[] {
    return this.impact.value?.failures.filter(({ confirm }) => !confirm) ?? [];
  }

  private get isReady(): boolean {
    const { busy, awaited, latest } = this.run;
    if (busy || awaited || (latest && isStale(latest))) return false;
    return (
      (this.impact.status === TaskStatus.COMPLETE || isTooSlow(this.impact.error)) &&
      this.blockers.length === 0 &&
      [...this.warnings.keys()].every((word) => this.confirmed.includes(word))
    );
  }

  private start(): void {
    if (!this.isReady) return;
    void this.run.start(() => this.plan.start([...this.confirmed]));
    this.renderRoot.querySelector('.stack')?.scrollIntoView();
  }

  private finish(deployment?: Deployment): void {
    this.dispatchEvent(new CustomEvent('finish', { detail: deployment }));
  }

  private onConfirm(word: string, event: Event): void {
    const others = this.confirmed.filter((other) => other !== word);
    this.confirmed = isChecked(event) ? [...others, word] : others;
  }

  protected override render(): TemplateResult {
    const { plan, run } = this;
    return html`<fileward-dialog
      size="medium"
      heading=${plan.heading}
      ?busy=${run.busy}
      @dismiss=${() => this.finish()}
    >
      <div class="stack">
        ${runStatus(this, run)} ${[...this.warnings].map((entry) => this.renderWarning(...entry))}
        ${plan.notice}
        ${this.impact.render({
          pending: () => spinner(this, this.t(labels.measuring)),
          error: (error) => previewError(this, error, () => void this.impact.run()),
          complete: (impact) => this.renderImpact(impact),
        })}
      </div>
      <button slot="footer" class="button" ?disabled=${run.busy} @click=${() => this.finish()}>
        ${this.t(common.back)}
      </button>
      <button
        slot="footer"
        class="button brand"
        aria-disabled=${!this.isReady}
        @click=${this.start}
      >
        ${plan.action}
      </button>
    </fileward-dialog>`;
  }

  private renderImpact(impact: Impact): TemplateResult {
    const { blockers } = this;
    const effect = html`<h3>${this.t(labels.impact)}</h3>
      <fileward-impact-panel
        .impact=${impact}
        .roleLabels=${this.roleLabels.value}
      ></fileward-impact-panel>`;
    const differences = html`<h3>${this.t(labels.differences)}</h3>
      <fileward-metadata-diff .changes=${impact.changes}></fileward-metadata-diff>`;
    return html`${blockers.length ? failureList(this.t(labels.wouldFail), blockers) : effect}
    ${blockers.length && impact.changes.length === 0 ? nothing : differences}`;
  }

  private renderWarning(word: string, problems: Set<string>): TemplateResult {
    return alertBox(
      'warning',
      html`<div id=${word}>
          ${[...problems].map((problem) => html`<p>${withoutAdvice(problem)}</p>`)}
        </div>
        <label class="choice">
          <input
            type="checkbox"
            aria-describedby=${word}
            .checked=${this.confirmed.includes(word)}
            @change=${(event: Event) => this.onConfirm(word, event)}
          />
          <strong>${this.t(labels.confirmLoss)}</strong>
        </label>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-review-dialog': ReviewDialog;
  }
}

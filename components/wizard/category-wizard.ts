import checkIcon from '#icons/utility/check.svg';
import successIcon from '#icons/utility/success.svg';
import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { deploy, getMetadata, type Deployment } from '../client/deployments.js';
import '../setup/metadata-diff.js';
import type { Change } from '../setup/metadata-diff.js';
import { recordOptions } from '../setup/record-options.js';
import { confirmDiscard } from '../setup/review/confirm-discard.js';
import { DeploymentRun, isStale } from '../setup/review/deployment-run.js';
import { runStatus } from '../setup/review/outcome.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { icon } from '../ui/icon.js';
import { common } from '../ui/labels.js';
import type { Option } from '../ui/option.js';
import { alertBox, emptyState, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { draftOf, type Draft, type Rule } from './draft.js';
import { labels } from './labels.js';
import { nameProblems } from './name-problems.js';
import { changesBetween, rebase } from './rebase.js';
import './review-step.js';
import './roles-step.js';
import { changedRules } from './rules.js';
import type { SavedRun } from './saved-run.js';
import './types-step.js';
import { stepperStyles } from './wizard.styles.js';

const STEPS = [labels.typesStep, labels.rolesStep, labels.reviewStep];
const REVIEW = STEPS.length - 1;

/**
 * The three steps that edit and deploy document categories.
 *
 * @fires leave - The user is done, or gave up.
 */
@define('fileward-category-wizard')
export class CategoryWizard extends BaseElement {
  static override styles = [cardStyles, stepperStyles];

  @property({ attribute: false }) saved!: SavedRun;

  @state() private draft?: Draft;
  @state() private step = 0;
  /** Set once another deployment has come first, with the rules that it changed. */
  @state() private theirChanges?: Change[];

  private roles: Option[] = [];

  private readonly run = new DeploymentRun(this, {
    onAccepted: (deploymentId) =>
      this.saved.write(this.draft && { deploymentId, draft: this.draft }),
    onDone: (deployment) => this.onDone(deployment),
  });

  /** Runs at the start, and again whenever the rules turn out to be out of date. */
  private readonly loading = new Task(this, {
    args: () => [],
    task: async (_, { signal }) => {
      const [rules, roles] = await Promise.all([
        getMetadata<Rule['fields']>(this.client, 'VisibilityRule', { signal }),
        getMetadata(this.client, 'Role', { signal }),
      ]);
      this.roles = recordOptions(roles.records, this.locale);
      if (this.draft) this.catchUp(this.draft, rules);
      else this.begin(rules);
    },
  });

  private begin(rules: Draft['base']): void {
    const interrupted = this.saved.read();
    this.draft = interrupted?.draft ?? draftOf(rules);
    if (interrupted) void this.run.follow(interrupted.deploymentId).then(() => this.forgetIfGone());
    void this.goTo(interrupted ? REVIEW : 0);
  }

  private forgetIfGone(): void {
    if (!this.run.awaited) this.saved.write(undefined);
  }

  private catchUp(draft: Draft, rules: Draft['base']): void {
    this.draft = rebase(draft, rules);
    this.run.clear();
    void this.goTo(REVIEW);
    this.theirChanges = changesBetween(draft.base, rules);
  }

  private onDone(deployment: Deployment): void {
    this.saved.write(undefined);
    if (isStale(deployment)) void this.loading.run();
    else void this.focusHeading();
  }

  private async goTo(step: number): Promise<void> {
    const isBlocked = step > 0 && this.draft && nameProblems(this.draft).size > 0;
    this.step = isBlocked ? 0 : step;
    await this.focusHeading();
    if (isBlocked) await this.renderRoot.querySelector('fileward-types-step')?.reportProblems();
  }

  private async focusHeading(): Promise<void> {
    // A task reports that it is complete a moment after its function has returned.
    await this.loading.taskComplete.catch(() => undefined);
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('[tabindex="-1"]')?.focus();
  }

  private onEdit({ detail }: CustomEvent<Draft>): void {
    this.draft = detail;
    this.run.clear();
  }

  private deploy(draft: Draft): void {
    const request = { records: changedRules(draft), baseVersion: draft.base.version };
    this.theirChanges = undefined;
    void this.run.start(() => deploy(this.client, request));
    void this.focusHeading();
  }

  private async cancel(draft: Draft): Promise<void> {
    if (changedRules(draft).length === 0 || (await confirmDiscard(this))) this.emit('leave');
  }

  protected override render(): TemplateResult {
    const { draft, loading, run } = this;
    if (loading.status === TaskStatus.ERROR) {
      const error = errorState(this, loading.error, () => void loading.run());
      return html`<div class="card-body">${error}</div>`;
    }
    if (!draft || loading.status === TaskStatus.PENDING) return spinner(this);
    if (run.latest?.success) return this.renderSuccess();
    const isLocked = run.busy || run.awaited !== undefined;
    const title = this.t(STEPS[this.step] ?? labels.typesStep);
    return html`<div class="card-body stack" @edit=${this.onEdit}>
        ${this.renderPath(isLocked)}
        <h3 tabindex="-1">${this.t(labels.stepHeading, { number: this.step + 1, title })}</h3>
        ${runStatus(this, run)} ${this.renderTheirChanges()} ${this.renderStep(draft)}
      </div>
      ${this.renderFooter(draft, isLocked)}`;
  }

  private renderPath(isLocked: boolean): TemplateResult {
    return html`<ol class="path plain-list" aria-label=${this.t(labels.steps)}>
      ${STEPS.map(
        (title, step) =>
          html`<li>
            <button
              class=${step < this.step ? 'passed' : ''}
              aria-current=${step === this.step ? 'step' : nothing}
              ?disabled=${isLocked}
              @click=${() => this.goTo(step)}
            >
              ${step < this.step ? icon(checkIcon) : nothing} ${this.t(title)}
            </button>
          </li>`,
      )}
    </ol>`;
  }

  private renderStep(draft: Draft): TemplateResult {
    const { step, roles } = this;
    if (step === 0) return html`<fileward-types-step .draft=${draft}></fileward-types-step>`;
    return step === REVIEW
      ? html`<fileward-review-step .draft=${draft} .roles=${roles}></fileward-review-step>`
      : html`<fileward-roles-step .draft=${draft} .roles=${roles}></fileward-roles-step>`;
  }

  private renderTheirChanges(): unknown {
    if (!this.theirChanges) return nothing;
    return html`${alertBox('warning', this.t(labels.overtaken))}
      <details open ?hidden=${this.theirChanges.length === 0}>
        <summary>${this.t(labels.theirChanges)}</summary>
        <fileward-metadata-diff .changes=${this.theirChanges}></fileward-metadata-diff>
      </details>`;
  }

  private renderFooter(draft: Draft, isLocked: boolean): TemplateResult {
    const { step } = this;
    const isLast = step === REVIEW;
    return html`<div class="card-footer">
      <button class="button leave" ?disabled=${isLocked} @click=${() => this.cancel(draft)}>
        ${this.t(common.cancel)}
      </button>
      <button
        class="button"
        ?hidden=${step === 0}
        ?disabled=${isLocked}
        @click=${() => this.goTo(step - 1)}
      >
        ${this.t(common.back)}
      </button>
      <button class="button brand" ?hidden=${isLast} @click=${() => this.goTo(step + 1)}>
        ${this.t(common.next)}
      </button>
      ${isLast ? this.renderDeployButton(draft, isLocked) : nothing}
    </div>`;
  }

  private renderDeployButton(draft: Draft, isLocked: boolean): TemplateResult {
    // The second half of a double click on Next lands here, and must not skip the review.
    const onClick = ({ detail: clicks }: MouseEvent): unknown => clicks > 1 || this.deploy(draft);
    return html`<button
      class="button brand"
      ?disabled=${isLocked || changedRules(draft).length === 0}
      @click=${onClick}
    >
      ${this.t(labels.deploy)}
    </button>`;
  }

  private renderSuccess(): TemplateResult {
    return html`<div class="card-body finished" role="status" tabindex="-1">
      ${emptyState({
        icon: successIcon,
        heading: this.t(labels.deployed),
        message: this.t(labels.deployedHelp),
        action: html`<button class="button brand" @click=${() => this.emit('leave')}>
          ${this.t(common.done)}
        </button>`,
      })}
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-category-wizard': CategoryWizard;
  }
}

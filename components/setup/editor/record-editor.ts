import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { deriveApiName } from '../../client/api-name.js';
import type { DeploymentRequest, MetadataRecord } from '../../client/deployments.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { common } from '../../ui/labels.js';
import { alertBox, errorState } from '../../ui/states.js';
import '../metadata-diff.js';
import type { Change } from '../metadata-diff.js';
import { reviewAndDeploy } from '../review-and-deploy.js';
import { Binding } from './binding.js';
import { editorStyles } from './editor.styles.js';
import { autofocusFirst, formCard, formDialog, revealProblem } from './form-dialog.js';
import { API_NAME_PATTERN, Form } from './form.js';
import { labels } from './labels.js';
import { Org } from './org.js';
import type { SetupType } from './setup-type.js';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/**
 * Edits or deletes one metadata record, through a reviewed deployment.
 *
 * @fires finish - The record was deployed, or the user gave up.
 */
@define('fileward-metadata-editor')
export class MetadataEditor extends BaseElement {
  static override styles = editorStyles;

  @property({ attribute: false }) setupType!: SetupType;
  @property({ attribute: false }) org!: Org;
  /** Empty for a new record. */
  @property() name = '';

  @state() private draft!: MetadataRecord;
  @state() private problem?: TemplateResult;

  /** The record as this editor last saw it deployed. */
  private deployed?: MetadataRecord;
  private initial?: MetadataRecord;
  private isNameTyped = false;
  private isReviewing = false;

  private get isDirty(): boolean {
    return !isSame(this.draft, this.deployed ?? this.initial);
  }

  /** A new record's name follows its label until the user types one. */
  private change(changed: MetadataRecord): void {
    this.isNameTyped ||= changed.name !== this.draft.name;
    const label = this.setupType.labelFor?.(changed.fields) ?? changed.label;
    const derived = label.trim() && deriveApiName(label, this.org.names(changed.type));
    this.draft = {
      ...changed,
      label,
      name: this.name || this.isNameTyped ? changed.name : derived,
    };
  }

  private async review(request: DeploymentRequest): Promise<void> {
    if (this.isReviewing) return;
    this.isReviewing = true;
    try {
      const latest = await Org.load(this.client, this.locale);
      this.problem = this.conflictWith(latest);
      if (!this.problem) await this.deploy(request, latest);
    } catch (error) {
      this.problem = errorState(this, error);
    } finally {
      this.isReviewing = false;
    }
    await revealProblem(this);
  }

  /** Other records may have changed since the screen loaded; only this one matters. */
  private conflictWith(latest: Org): TemplateResult | undefined {
    const { type, name } = this.draft;
    if (!this.name) {
      const isTaken = latest
        .names(type)
        .some((other) => other.toLowerCase() === name.toLowerCase());
      return isTaken ? alertBox('error', this.t(labels.nameTaken, { name })) : undefined;
    }
    const [before = null, after = null] = [this.deployed, latest.find(type, name)];
    if (isSame(before, after)) return undefined;
    this.deployed = after ?? undefined;
    const changes: Change[] = [{ type, name, before, after }];
    return html`${alertBox('warning', this.t(labels.changedMeanwhile))}
      <fileward-metadata-diff .changes=${changes}></fileward-metadata-diff>`;
  }

  private async deploy(request: DeploymentRequest, latest: Org): Promise<void> {
    const { deployed, setupType, draft } = this;
    const notice = deployed && !request.delete && setupType.notice?.(this, deployed, draft.fields);
    const deployment = await reviewAndDeploy(
      this,
      { ...request, baseVersion: latest.version },
      {
        notice: notice || nothing,
        ...setupType.review?.(this, request),
      },
    );
    if (!deployment) return;
    setupType.afterDeploy?.(this, deployment);
    this.emit('finish');
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('org')) return;
    const { type, blank, only } = this.setupType;
    this.deployed = this.org.find(type, this.name);
    this.initial = { type, name: '', label: '', ...only, fields: blank };
    this.draft = this.deployed ?? this.initial;
  }

  protected override firstUpdated(): void {
    if (!this.setupType.only) autofocusFirst(this);
  }

  protected override render(): TemplateResult {
    const { setupType, draft, isDirty } = this;
    const { type, name, label } = draft;
    const options = {
      body: html`${this.problem} ${this.renderControls()}`,
      action: labels.reviewChanges,
      onSubmit: () => this.review({ records: [this.draft] }),
    };
    if (setupType.only) return formCard(this, options);
    const remove = html`<button
      class="button danger"
      @click=${() => this.review({ records: [], delete: [{ type, name }] })}
    >
      ${this.t(common.delete)}
    </button>`;
    return formDialog(this, {
      ...options,
      heading: this.name
        ? this.t(labels.editRecord, { name: this.deployed?.label || label || name })
        : this.t(labels.newRecord, { type: this.t(setupType.noun) }),
      isDirty,
      onClose: () => this.emit('finish'),
      extra: this.deployed ? remove : nothing,
    });
  }

  private renderControls(): TemplateResult {
    const { only, labelFor, form: controls } = this.setupType;
    const form = new Form(this, this.org);
    const record = new Binding(this.draft, (changed) => this.change(changed));
    const identity = form.columns(
      form.text(labels.label, record.at('label'), { required: true }),
      form.text(labels.apiName, record.at('name'), {
        required: true,
        readonly: this.name !== '',
        pattern: API_NAME_PATTERN,
        help: this.name ? undefined : labels.apiNameHelp,
      }),
    );
    return html`${only || labelFor ? nothing : identity}
    ${controls?.(form, record.at('fields'), this.name)}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-metadata-editor': MetadataEditor;
  }
}

import lockIcon from '#icons/utility/lock.svg';
import openIcon from '#icons/utility/unlock.svg';
import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { hasStatus } from '../client/api-error.js';
import type { Label } from '../client/catalog.js';
import {
  getVisibility,
  type ChangedVisibility,
  type RecordVisibility,
} from '../client/record-visibility.js';
import { asText, coerce } from '../ui/coerce.js';
import { define } from '../ui/define.js';
import { openDialog } from '../ui/dialog/open-dialog.js';
import { FilewardElement } from '../ui/fileward-element.js';
import { icon } from '../ui/icon.js';
import { alertBox, errorState, spinner } from '../ui/states.js';
import { cardStyles } from '../ui/styles/card.js';
import { toast } from '../ui/toast/toast.js';
import { readableChoice } from './visibility-choice.js';
import './visibility-dialog.js';
import { labels } from './visibility-labels.js';

const LEAD_INS = {
  Teams: labels.onlyTeams,
  Roles: labels.onlyRoles,
  Users: labels.onlyUsers,
  UserField: labels.onlyField,
};

const styles = css`
  .card-body.stack {
    --gap: 0.5rem;
  }
  .state {
    font-weight: 700;
  }
  .state.warning {
    color: var(--tone);
  }
  .badge {
    overflow-wrap: anywhere;
  }
`;

/**
 * Shows whom a held record is restricted to. Users with Control Visibility can change it, and are
 * warned before they shut themselves or everyone out.
 *
 * @tagname fileward-record-visibility
 * @fires {CustomEvent<{ recordId: string, values: string[], visible: boolean }>} recordvisibilitychange - The values were changed. `visible` is false if that hid the record from this user.
 * @csspart card - The card around everything.
 */
@define('fileward-record-visibility')
export class FilewardRecordVisibility extends FilewardElement {
  static override styles = [cardStyles, styles];

  /** The id of a record that Fileward holds. */
  @property({ attribute: 'record-id' }) @coerce(asText) recordId = '';

  /** The answer to the user's own change, which is newer than what was loaded. */
  @state() private changed?: ChangedVisibility;

  private readonly loaded = new Task(this, {
    args: () => [this.client, this.recordId] as const,
    task: ([client, recordId], { signal }) => {
      this.changed = undefined;
      return recordId ? getVisibility(client, recordId, { signal }) : undefined;
    },
  });

  /** Reads the record's visibility anew. */
  refresh(): void {
    void this.loaded.run();
  }

  private async change(visibility: RecordVisibility): Promise<void> {
    const { recordId } = this;
    const changed = await openDialog<ChangedVisibility>(
      this,
      (close) =>
        html`<fileward-visibility-dialog
          .recordId=${recordId}
          .visibility=${visibility}
          .finish=${close}
        ></fileward-visibility-dialog>`,
    );
    if (!changed) return;
    const { visible } = changed;
    if (recordId === this.recordId) this.changed = changed;
    toast(this, {
      message: this.t(visible ? labels.saved : labels.savedAndHidden),
      variant: visible ? 'success' : 'warning',
    });
    this.emit('recordvisibilitychange', {
      recordId,
      values: changed.values.map(({ value }) => value),
      visible,
    });
  }

  protected override render(): TemplateResult {
    return html`<div class="card" part="card">
      <div class="card-header"><h2 class="card-title">${this.t(labels.title)}</h2></div>
      <div class="card-body stack">
        ${this.loaded.render({
          pending: () => spinner(this),
          complete: (loaded) => this.renderVisibility(this.changed ?? loaded),
          error: (error) => this.renderError(error),
        })}
      </div>
    </div>`;
  }

  private renderError(error: unknown): TemplateResult {
    if (hasStatus(error, 404)) return this.renderNote(labels.notAvailable);
    if (hasStatus(error, 403)) return this.renderNote(labels.noAccess);
    return errorState(this, error, () => this.refresh());
  }

  private renderNote(label: Label): TemplateResult {
    return html`<p class="muted">${this.t(label)}</p>`;
  }

  private renderVisibility(visibility?: RecordVisibility): TemplateResult {
    if (!visibility) return alertBox('warning', this.t(labels.noRecordId));
    if (this.changed?.visible === false) return this.renderNote(labels.notAvailable);
    const { kind, field, values, canChange } = visibility;
    if (!kind) return this.renderNote(labels.notSetUp);
    const restriction = html` <p class="state warning">
        ${icon(lockIcon)} ${this.t(labels.restricted)}
      </p>
      <p id="lead-in">${this.t(LEAD_INS[kind], { field: field?.label ?? '' })}</p>
      <ul class="plain-list row" aria-labelledby="lead-in">
        ${values.map((choice) => html`<li class="badge">${readableChoice(this, visibility, choice).label}</li>`)}
      </ul>`;
    const open = html`<p class="state">${icon(openIcon)} ${this.t(labels.open)}</p>
      ${this.renderNote(labels.openHelp)}`;
    return html`${values.length > 0 ? restriction : open}
    ${canChange ? html`<div><button class="button" @click=${() => this.change(visibility)}>${this.t(labels.change)}</button></div>` : nothing}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-record-visibility': FilewardRecordVisibility;
  }
}

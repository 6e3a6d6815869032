import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { Abortable } from '../../client/client.js';
import { getStaging, type Staging } from '../../client/staging.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { alertBox, errorState } from '../../ui/states.js';
import { toastError } from '../../ui/toast/toast.js';
import { labels } from './labels.js';
import { draftNames, reviewAndDiscard, reviewAndPublish } from './publish.js';

/**
 * Says what staging holds that production does not, and publishes or discards it.
 *
 * @fires settle - Drafts were published or discarded.
 */
@define('fileward-staging-bar')
export class StagingBar extends BaseElement {
  /** Confines the bar to the draft of one page. */
  @property() pageName = '';

  private isReviewing = false;

  private readonly staging = new Task(this, {
    args: () => [this.client, this.pageName] as const,
    task: (_, { signal }) => this.load({ signal }),
  });

  refresh(): void {
    void this.staging.run();
  }

  private async load(options?: Abortable): Promise<Staging> {
    const { version, changes } = await getStaging(this.client, options);
    const own = changes.filter(({ type, name }) => type === 'Page' && name === this.pageName);
    return { version, changes: this.pageName ? own : changes };
  }

  private async settle(review: typeof reviewAndPublish): Promise<void> {
    if (this.isReviewing) return;
    this.isReviewing = true;
    try {
      const staging = await this.load();
      if (staging.changes.length === 0 || (await review(this, staging))) this.emit('settle');
    } catch (error) {
      toastError(this, error);
    }
    this.isReviewing = false;
    this.refresh();
  }

  protected override render(): unknown {
    const { value, error } = this.staging;
    if (error) return errorState(this, error, () => this.refresh());
    if (!value) return alertBox('info', html`<span class="spinner small"></span>`);
    const { changes } = value;
    if (changes.length === 0) {
      return alertBox('success', this.t(this.pageName ? labels.pageSame : labels.same));
    }
    const conflicts = changes.filter(({ conflict }) => conflict);
    const warning = this.t(labels.conflicts, { names: draftNames(this, conflicts) });
    return alertBox(
      conflicts.length > 0 ? 'warning' : 'info',
      html`<p>
          ${this.t(labels.drafts, { count: changes.length, names: draftNames(this, changes) })}
        </p>
        ${conflicts.length > 0 ? html`<p>${warning}</p>` : nothing}`,
      html`<div class="row">
        <button class="button" @click=${() => this.settle(reviewAndDiscard)}>
          ${this.t(labels.reviewAndDiscard)}
        </button>
        <button class="button brand" @click=${() => this.settle(reviewAndPublish)}>
          ${this.t(labels.reviewAndPublish)}
        </button>
      </div>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-staging-bar': StagingBar;
  }
}

import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { pollMigration, startMigration } from '../client/file-migrations.js';
import type { FilesOverview, ListAddress, Migration } from '../client/files.js';
import { BaseElement } from '../ui/base-element.js';
import { define } from '../ui/define.js';
import { confirm } from '../ui/dialog/confirm.js';
import { rememberFocus } from '../ui/dom.js';
import { alertBox } from '../ui/states.js';
import { toast } from '../ui/toast/toast.js';
import { labels } from './actions/labels.js';
import type { FileCard } from './file-card.js';

/** Offers to move a record's Standard files into its Isolated list, and follows the job. */
@define('fileward-migration-banner')
export class MigrationBanner extends BaseElement {
  static override styles = css`
    .alert {
      margin: 0.75rem 1rem 0.25rem;
    }
    @container (width < 23rem) {
      .alert {
        margin-inline: 0.75rem;
      }
    }
  `;

  @property({ attribute: false }) card!: FileCard;
  @property({ attribute: false }) address!: ListAddress;
  @property({ attribute: false }) migration?: FilesOverview['migration'];

  @state() private progress?: Migration;

  private followed?: { id: string; polling: AbortController };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopFollowing();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('address')) this.stopFollowing();
    // A job started before a reload, or by a colleague.
    const runningId = changed.has('migration') && this.migration?.runningId;
    if (runningId) this.card.run(() => this.follow(runningId));
  }

  private stopFollowing(): void {
    this.followed?.polling.abort();
    this.followed = this.progress = undefined;
  }

  private async start(): Promise<void> {
    const { address } = this;
    const heading = this.t(labels.migrate);
    if (
      !(await confirm(this, {
        heading,
        message: this.t(labels.migrateQuestion),
        confirmLabel: heading,
      }))
    )
      return;
    const restoreFocus = rememberFocus();
    const started = await startMigration(this.client, address.recordId);
    if (address !== this.address) return;
    this.progress = started;
    await this.updateComplete;
    restoreFocus();
    await this.follow(started.id);
  }

  private async follow(id: string): Promise<void> {
    if (this.followed?.id === id) return;
    const { host, list } = this.card;
    const polling = new AbortController();
    this.followed = { id, polling };
    try {
      const { failed, migrated } = await pollMigration(this.client, id, {
        signal: polling.signal,
        onProgress: (latest) => (this.progress = latest),
      });
      await list.refresh();
      if (failed) return toast(host, { variant: 'error', message: this.t(labels.migrationFailed) });
      toast(host, { message: this.t(labels.migrated, { count: migrated }) });
      host.emit('migrationdone', { migrated });
    } finally {
      this.progress = undefined;
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    const { progress, card } = this;
    if (progress) {
      const text = this.t(labels.migrating, { done: progress.migrated, count: progress.total });
      return alertBox(
        'info',
        html`${text}<progress
            aria-label=${this.t(labels.migrate)}
            max=${progress.total || 1}
            value=${progress.migrated}
          ></progress>`,
      );
    }
    const count = this.migration?.files;
    if (!count) return nothing;
    const button = html`<button class="button" @click=${() => card.run(() => this.start())}>
      ${this.t(labels.migrate)}
    </button>`;
    return alertBox('info', this.t(labels.migrationOffer, { count }), button);
  }
}

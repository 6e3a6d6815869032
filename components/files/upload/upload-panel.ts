import closeIcon from '#icons/utility/close.svg';
import retryIcon from '#icons/utility/refresh.svg';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Label } from '../../client/catalog.js';
import type { UploadTarget } from '../../client/file-uploads.js';
import type { FileInfo, ListAddress } from '../../client/files.js';
import { announce } from '../../ui/announce.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { rememberFocus } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { toast } from '../../ui/toast/toast.js';
import type { FileCard } from '../file-card.js';
import { labels } from './labels.js';
import { refusalOf } from './limits.js';
import { isActive, UploadQueue, type Upload } from './upload-queue.js';

const MOST_WAITING_SHOWN = 20;

const canRetry = ({ status }: Upload): boolean => status === 'failed' || status === 'cancelled';

/** The uploads of a list that are under way, or that need the user's attention. */
@define('fileward-upload-panel')
export class UploadPanel extends BaseElement {
  static override styles = css`
    section {
      padding: 0.5rem 1rem;
      border-block-end: 1px solid var(--fw-border);
    }
    ul {
      max-block-size: 14rem;
      overflow-y: auto;
    }
    li {
      display: flex;
      align-items: center;
      gap: 0.25rem;
      padding: 0.25rem 0.125rem 0.25rem 0;
    }
    progress {
      display: block;
    }
    .problem {
      color: var(--fw-error);
    }
  `;

  @property({ attribute: false }) card!: FileCard;
  /** Uploads carry on when the element moves to another record, but show only on their own. */
  @property({ attribute: false }) address?: ListAddress;

  private restoreFocus?: () => void;
  private readonly queue = new UploadQueue({
    changed: () => this.onChanged(),
    uploaded: (upload, file) => this.onUploaded(upload, file),
    failed: (upload, error) => this.report(upload, this.errorText(error)),
    drained: () => this.onDrained(),
  });

  add(files: File[], target: UploadTarget, origin: ListAddress): void {
    const { client, card } = this;
    const limits = [card.intake.limits, card.list.overview?.limits ?? []].flat();
    const uploads = files.map((file) => {
      const problem = refusalOf(this, file, limits);
      const upload: Upload = {
        file,
        target,
        origin,
        client,
        sent: 0,
        status: problem ? 'refused' : 'waiting',
      };
      if (problem) this.report(upload, problem);
      return upload;
    });
    const count = uploads.filter(isActive).length;
    if (count) announce(this, this.t(labels.started, { count }));
    this.queue.add(uploads);
  }

  private isFromHere({ origin }: Upload): boolean {
    return origin.recordId === this.address?.recordId && origin.mode === this.address.mode;
  }

  private report(upload: Upload, reason: string): void {
    const message = this.t(labels.failed, { name: upload.file.name, reason });
    upload.problem = reason;
    if (this.isFromHere(upload)) announce(this, message);
    else toast(this, { variant: 'error', message });
    this.card.host.emit('uploaderror', { name: upload.file.name, message: reason });
  }

  private onChanged(): void {
    this.card.intake.isUploading = this.queue.isSending;
    this.requestUpdate();
  }

  private onUploaded(upload: Upload, file: FileInfo): void {
    const { host, list } = this.card;
    host.emit('fileId' in upload.target ? 'filechange' : 'fileuploaded', { file });
    list.refreshUnlessBusy();
  }

  private onDrained(): void {
    const done = this.queue.uploads.filter(({ status }) => status === 'done');
    const [first] = done;
    if (!first) return;
    const label = done.length === 1 ? labels.uploadedOne : labels.uploadedMany;
    toast(this, { message: this.t(label, { name: first.file.name, count: done.length }) });
    this.queue.remove(done);
    void this.card.list.refresh();
  }

  protected override willUpdate(): void {
    this.restoreFocus = this.matches(':focus-within') ? rememberFocus() : undefined;
  }

  protected override updated(): void {
    if (!this.matches(':focus-within')) this.restoreFocus?.();
  }

  protected override render(): TemplateResult | typeof nothing {
    const uploads = this.queue.uploads.filter((upload) => this.isFromHere(upload));
    const open = uploads.filter(({ status }) => status !== 'done');
    if (open.length === 0) return nothing;
    const unlisted = new Set(
      open.filter(({ status }) => status === 'waiting').slice(MOST_WAITING_SHOWN),
    );
    const listed = open.filter((upload) => !unlisted.has(upload));
    return html`<section aria-label=${this.t(labels.uploads)} role="group">
      ${uploads.length > 1 ? this.renderSummary(uploads, open) : nothing}
      <ul class="plain-list">
        ${repeat(
          listed,
          (upload) => upload,
          (upload) => this.renderUpload(upload),
        )}
      </ul>
      ${unlisted.size ? html`<p class="muted">${this.t(labels.more, { count: unlisted.size })}</p>` : nothing}
    </section>`;
  }

  private renderSummary(uploads: Upload[], open: Upload[]): TemplateResult {
    const button = (label: Label, run: () => void): TemplateResult =>
      html`<button class="button small" @click=${run}>${this.t(label)}</button>`;
    const isRunning = open.some(isActive);
    const progress = { done: uploads.length - open.length, count: uploads.length };
    return html`<div class="row">
      <strong class="grow"
        >${isRunning ? this.t(labels.progress, progress) : this.t(labels.uploads)}</strong
      >
      ${open.some(canRetry) ? button(labels.retryAll, () => this.queue.retry(open.filter(canRetry), this.client)) : nothing}
      ${isRunning ? button(labels.cancelAll, () => this.queue.cancel(open)) : button(labels.dismissAll, () => this.queue.remove(open))}
    </div>`;
  }

  private renderUpload(upload: Upload): TemplateResult {
    const { name, size } = upload.file;
    const button = (label: Label, drawing: string, run: () => void): TemplateResult =>
      html`<button
        class="icon-button small bare"
        aria-label=${this.t(label, { name })}
        title=${this.t(label, { name })}
        @click=${run}
      >
        ${icon(drawing)}
      </button>`;
    return html`<li>
      <div class="grow">
        <p class="truncate" title=${name}><bdi>${name}</bdi></p>
        ${upload.status === 'sending' ? html`<progress aria-label=${name} max=${size || 1} value=${upload.sent}></progress>` : nothing}
        <p class=${upload.problem ? 'problem' : 'muted'}>
          ${upload.problem ?? this.statusOf(upload)}
        </p>
      </div>
      ${canRetry(upload) ? button(labels.retry, retryIcon, () => this.queue.retry([upload], this.client)) : nothing}
      ${isActive(upload) ? button(labels.cancel, closeIcon, () => this.queue.cancel([upload])) : button(labels.dismiss, closeIcon, () => this.queue.remove([upload]))}
    </li>`;
  }

  private statusOf({ status, sent, file }: Upload): string {
    if (status !== 'sending')
      return this.t(status === 'waiting' ? labels.waiting : labels.cancelled);
    return this.t(labels.sent, { sent: this.locale.size(sent), size: this.locale.size(file.size) });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-upload-panel': UploadPanel;
  }
}

import { Task } from '@lit/task';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Label } from '../../client/catalog.js';
import { ticketUrl } from '../../client/file-content.js';
import type { FileInfo } from '../../client/files.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { alertBox, errorState, spinner } from '../../ui/states.js';
import { labels } from '../actions/labels.js';
import { fileIcon } from '../list/file-icon.js';
import { previewKind, type PreviewKind } from '../preview-kind.js';
import { MOST_TEXT_BYTES, readText } from './text.js';

/** Shows the content of one version of one file. */
@define('fileward-file-viewer')
export class FileViewer extends BaseElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / 100%;
      place-items: center;
    }
    img,
    video {
      max-inline-size: 100%;
      max-block-size: 100%;
    }
    audio {
      inline-size: min(100%, 30rem);
    }
    iframe,
    .stack {
      inline-size: 100%;
      block-size: 100%;
      border: 0;
    }
    pre {
      flex: 1;
      margin: 0;
      overflow: auto;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    .empty .icon {
      --icon-size: 4rem;
    }
  `;

  @property({ attribute: false }) file!: FileInfo;

  @state() private isUnreadable = false;

  /** Where playback stood when its ticket was last renewed. */
  private renewedAt?: number;

  /** The text itself, or else a ticket's URL. */
  private readonly source = new Task(this, {
    args: () => [this.kind] as const,
    task: async ([kind], { signal }) => {
      const { client, file } = this;
      if (kind === 'text') return readText(client, file, signal);
      return kind ? ticketUrl(client, file.id, 'inline', { version: file.version, signal }) : '';
    },
  });

  private get kind(): PreviewKind | undefined {
    const kind = previewKind(this.file);
    // Without a viewer, as on phones, a frame would download the PDF unasked.
    return kind === 'pdf' && !navigator.pdfViewerEnabled ? undefined : kind;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.source.abort();
  }

  /** A recording can outlast its ticket. Failing twice at one spot means that it cannot be played. */
  private async renew(event: Event): Promise<void> {
    const player = event.currentTarget as HTMLMediaElement;
    const { currentTime } = player;
    this.isUnreadable = currentTime === (this.renewedAt ?? 0);
    if (this.isUnreadable) return;
    this.renewedAt = currentTime;
    try {
      player.src = await ticketUrl(this.client, this.file.id, 'inline', {
        version: this.file.version,
      });
      Object.assign(player, { currentTime, autoplay: true });
    } catch {
      this.isUnreadable = true;
    }
  }

  protected override render(): unknown {
    if (this.isUnreadable) return this.renderInstead(labels.previewFailed);
    return this.source.render({
      pending: () => spinner(this),
      error: (error) => errorState(this, error, () => void this.source.run()),
      complete: (source) => this.renderContent(source),
    });
  }

  private renderContent(source: string): TemplateResult {
    const { title, size } = this.file;
    switch (this.kind) {
      case 'image':
        return html`<img src=${source} alt=${title} @error=${() => (this.isUnreadable = true)} />`;
      case 'pdf':
        return html`<iframe src=${source} title=${title}></iframe>`;
      case 'audio':
        return html`<audio
          src=${source}
          controls
          aria-label=${title}
          @error=${this.renew}
        ></audio>`;
      case 'video':
        return html`<video
          src=${source}
          controls
          aria-label=${title}
          @error=${this.renew}
        ></video>`;
      case 'text':
        return html`<div class="stack">
          ${size > MOST_TEXT_BYTES ? alertBox('info', this.t(labels.textCut, { size: this.locale.size(MOST_TEXT_BYTES) })) : nothing}
          <pre dir="auto" role="document" tabindex="0" aria-label=${title}>${source}</pre>
        </div>`;
      case undefined:
        return this.renderInstead(labels.noPreview);
    }
  }

  private renderInstead(reason: Label): TemplateResult {
    return html`<div class="empty">
      ${fileIcon(this.file)}
      <p class="empty-heading">${this.t(reason)}</p>
    </div>`;
  }
}

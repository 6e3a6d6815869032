import { Task } from '@lit/task';
import { css, html, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { getThumbnail } from '../../client/file-content.js';
import { delay } from '../../client/poll.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';

/** Tiles that merely scroll past ask for nothing. */
const SETTLE_TIME = 80;

/**
 * A file's thumbnail, drawn on a canvas so that it needs neither a ticket nor an `img-src` rule.
 *
 * @slot - Shown until the picture arrives, or if there is none.
 */
@define('fileward-thumbnail')
export class Thumbnail extends BaseElement {
  static override styles = css`
    :host {
      display: grid;
      grid-template: 100% / 100%;
      place-items: center;
    }
    canvas {
      inline-size: 100%;
      block-size: 100%;
      object-fit: cover;
    }
  `;

  @property({ attribute: false }) fileId = '';
  @property({ attribute: false }) version = 0;

  @query('canvas') private canvas!: HTMLCanvasElement;

  private readonly isDrawn = new Task(this, {
    args: () => [this.fileId, this.version] as const,
    task: async ([id], { signal }) => {
      await delay(SETTLE_TIME, signal);
      const picture = await createImageBitmap(await getThumbnail(this.client, id, { signal }));
      signal.throwIfAborted();
      Object.assign(this.canvas, { width: picture.width, height: picture.height });
      this.canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(picture);
      return true;
    },
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A tile that only moves within the list is connected again at once.
    queueMicrotask(() => this.isConnected || this.isDrawn.abort());
  }

  protected override render(): TemplateResult {
    const isDrawn = this.isDrawn.value ?? false;
    return html`<canvas aria-hidden="true" ?hidden=${!isDrawn}></canvas
      ><slot ?hidden=${isDrawn}></slot>`;
  }
}

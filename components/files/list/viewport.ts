import type { ReactiveController } from 'lit';
import type { BaseElement } from '../../ui/base-element.js';
import { consume } from '../../ui/dom.js';
import type { FileList, Range } from './file-list.js';

/** A longer list scrolls inside the card, and only the rows in view are rendered. */
const MOST_WITHOUT_WINDOW = 50;
const EXTRA_ROWS = 3;
const PRELOADED_FILES = 60;

/** Decides which files are rendered, and keeps the keyboard's place among them. */
export class Viewport implements ReactiveController {
  /** How many files the list may show: its first few, or all. */
  limit = Infinity;
  range: Range = { start: 0, end: 0 };

  private columns = 1;
  private rowHeight = 56;
  private activeIndex = 0;
  private focusWanted = false;
  private focused?: HTMLElement;
  private generation = 0;
  private readonly resizes = new ResizeObserver(() => this.follow());

  constructor(
    private readonly host: BaseElement,
    private readonly list: FileList,
  ) {
    host.addController(this);
  }

  get count(): number {
    return Math.min(this.list.total, this.limit);
  }

  get isWindowed(): boolean {
    return this.count > MOST_WITHOUT_WINDOW;
  }

  private get scroller(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.scroller');
  }

  /** Tab stops at one file of a long list, or it would take all day to get past it. */
  isTabStop(index: number): boolean {
    const { start, end } = this.range;
    const isRendered = this.activeIndex >= start && this.activeIndex < end;
    const firstInView = start && start + EXTRA_ROWS * this.columns;
    return !this.isWindowed || index === (isRendered ? this.activeIndex : firstInView);
  }

  hostConnected(): void {
    this.resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
  }

  hostUpdate(): void {
    const { scroller, list, limit } = this;
    if (this.generation !== list.generation) {
      this.generation = list.generation;
      this.activeIndex = 0;
      scroller?.scrollTo(0, 0);
    }
    this.focused = scroller?.querySelector<HTMLElement>('.file :focus') ?? undefined;
    this.range = this.visibleRange();
    if (this.isWindowed) list.need(this.range, PRELOADED_FILES, limit);
    else list.need({ start: 0, end: Math.min(limit, MOST_WITHOUT_WINDOW) }, 0, limit);
  }

  hostUpdated(): void {
    const files = this.scroller?.querySelector('ul');
    if (files) this.place(files);
    this.keepFocus();
    this.follow();
  }

  /** Renders again if other files have come into view. */
  readonly follow = (): void => {
    const files = this.scroller?.querySelector('ul');
    if (files?.offsetWidth) {
      const { gridTemplateColumns, gridAutoRows } = getComputedStyle(files);
      const [columns, rowHeight] = [
        gridTemplateColumns.split(' ').length,
        parseFloat(gridAutoRows),
      ];
      if (columns !== this.columns || rowHeight !== this.rowHeight) this.host.requestUpdate();
      Object.assign(this, { columns, rowHeight });
    }
    const { start, end } = this.visibleRange();
    if (start !== this.range.start || end !== this.range.end) this.host.requestUpdate();
  };

  onFocus(index: number): void {
    if (index !== this.activeIndex && this.isWindowed) this.host.requestUpdate();
    this.activeIndex = index;
  }

  onKeyDown(event: KeyboardEvent, index: number): void {
    const step = this.stepFor(event.key);
    if (step === undefined || event.altKey) return;
    consume(event);
    // Keys can come faster than the files that they lead to.
    const from = this.focusWanted ? this.activeIndex : index;
    this.focusFile(Math.max(0, Math.min(this.count - 1, from + step)));
  }

  /** Keys go to the scroller while the file that should have the focus is still loading. */
  readonly onScrollerKeyDown = (event: KeyboardEvent): void => {
    if (event.target === event.currentTarget) this.onKeyDown(event, this.activeIndex);
  };

  private focusFile(index: number): void {
    const { scroller, rowHeight } = this;
    this.activeIndex = index;
    this.focusWanted = true;
    if (scroller && this.isWindowed) {
      const top = Math.floor(index / this.columns) * rowHeight;
      const least = top + rowHeight - scroller.clientHeight;
      scroller.scrollTop = Math.min(top, Math.max(least, scroller.scrollTop));
    }
    this.host.requestUpdate();
  }

  private stepFor(key: string): number | undefined {
    const { columns, count } = this;
    const forward = this.host.matches(':dir(rtl)') ? -1 : 1;
    const page = Math.floor((this.scroller?.clientHeight ?? 0) / this.rowHeight) * columns;
    const steps: Record<string, number> = {
      ...{
        ArrowDown: columns,
        ArrowUp: -columns,
        PageDown: page,
        PageUp: -page,
        End: count,
        Home: -count,
      },
      ...(columns > 1 && { ArrowRight: forward, ArrowLeft: -forward }),
    };
    return steps[key];
  }

  private visibleRange(): Range {
    const { count, columns, rowHeight, scroller } = this;
    if (!this.isWindowed) return { start: 0, end: count };
    const rows = Math.ceil(Math.min(scroller?.clientHeight ?? 0, innerHeight) / rowHeight) + 1;
    const lastTop = Math.max(0, Math.ceil(count / columns) - rows);
    const top = Math.min(Math.floor((scroller?.scrollTop ?? 0) / rowHeight), lastTop);
    return {
      start: Math.max(0, top - EXTRA_ROWS) * columns,
      end: Math.min(count, (top + rows + EXTRA_ROWS) * columns),
    };
  }

  /** Through the CSSOM, since a strict content security policy forbids `style` attributes. */
  private place({ style }: HTMLElement): void {
    const heightOf = (files: number): string =>
      `${Math.ceil(files / this.columns) * this.rowHeight}px`;
    style.paddingBlockStart = heightOf(this.range.start);
    style.minBlockSize = this.isWindowed ? heightOf(this.count) : '';
  }

  /** A file that has the focus can move, scroll out of the window, or leave the list. */
  private keepFocus(): void {
    const { focused, scroller } = this;
    const wasLost = focused !== undefined && !focused.matches(':focus');
    const isWaiting = this.focusWanted && Boolean(scroller?.matches(':focus-within'));
    this.focusWanted = isWaiting || (this.focusWanted && wasLost);
    if (!wasLost && !isWaiting) return;
    if (!this.focusWanted && focused?.isConnected) return focused.focus({ preventScroll: true });
    const index = Math.min(this.activeIndex, this.count - 1);
    const name = scroller?.querySelector<HTMLElement>(`[aria-posinset="${index + 1}"] .name`);
    const fallback = scroller ?? this.host.renderRoot.querySelector<HTMLElement>('.card');
    (name ?? fallback)?.focus({ preventScroll: !name || this.isWindowed });
    if (name) this.focusWanted = false;
  }
}

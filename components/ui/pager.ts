import previousIcon from '#icons/utility/chevronleft.svg';
import nextIcon from '#icons/utility/chevronright.svg';
import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import type { BaseElement } from './base-element.js';
import { icon } from './icon.js';
import { labels } from './pager-labels.js';
import { errorState, spinner } from './states.js';

interface Page {
  nextCursor: string | null;
  total?: number;
}

interface PagerOptions<Query, Result> {
  size: number;
  /** What is listed. When it changes, the list starts again at its first page. */
  query: () => Query;
  load: (query: Query & { limit: number; cursor?: string }, signal: AbortSignal) => Promise<Result>;
}

/** Pages through a list that the server hands out by cursor. The host needs `cardStyles`. */
export class Pager<Query extends object, Result extends Page> {
  /** The cursors that led to the current page. */
  private cursors: string[] = [];
  private listed = '';
  private readonly task: Task<readonly unknown[], Result>;

  constructor(
    private readonly host: BaseElement,
    private readonly options: PagerOptions<Query, Result>,
  ) {
    this.task = new Task(host, {
      args: () => [this.followQuery(), this.cursors.at(-1)],
      task: (_, { signal }) =>
        options.load(
          { ...options.query(), limit: options.size, cursor: this.cursors.at(-1) },
          signal,
        ),
    });
  }

  /** The last page that was loaded. It stays while the next one loads, and so does the focus. */
  get page(): Result | undefined {
    return this.task.value;
  }

  reload(): void {
    void this.task.run();
  }

  /** The page's content and the paging buttons, or the loading or error state. */
  render(count: (page: Result) => number, content: (page: Result) => unknown): TemplateResult {
    const { host, page, task } = this;
    if (task.status === TaskStatus.ERROR) {
      return html`<div class="card-body">
        ${errorState(host, task.error, () => this.reload())}
      </div>`;
    }
    if (!page) return spinner(host);
    const isPaged = this.cursors.length > 0 || page.nextCursor !== null;
    return html`<div aria-busy=${task.status === TaskStatus.PENDING}>${content(page)}</div>
      ${isPaged ? this.renderFooter(page, count(page)) : nothing}`;
  }

  private followQuery(): string {
    const listed = JSON.stringify(this.options.query());
    if (listed !== this.listed) this.cursors = [];
    return (this.listed = listed);
  }

  /** While a page loads, the cursor on screen may belong to another query. */
  private canTurnTo(cursors?: string[]): cursors is string[] {
    return cursors !== undefined && this.task.status !== TaskStatus.PENDING;
  }

  private turnTo(cursors?: string[]): void {
    if (!this.canTurnTo(cursors)) return;
    this.cursors = cursors;
    this.host.requestUpdate();
  }

  private renderFooter({ nextCursor, total }: Result, count: number): TemplateResult {
    const { host, cursors } = this;
    const before = cursors.length * this.options.size;
    const range = { first: before + Math.min(count, 1), last: before + count };
    const button = (markup: string, name: string, target?: string[]): TemplateResult =>
      html`<button
        class="icon-button"
        aria-label=${name}
        title=${name}
        aria-disabled=${!this.canTurnTo(target)}
        @click=${() => this.turnTo(target)}
      >
        ${icon(markup, { class: 'flip' })}
      </button>`;
    return html`<div class="card-footer">
      ${button(previousIcon, host.t(labels.previous), cursors.length ? cursors.slice(0, -1) : undefined)}
      <span role="status"
        >${total === undefined ? host.t(labels.range, range) : host.t(labels.rangeOfTotal, { ...range, total })}</span
      >
      ${button(nextIcon, host.t(labels.next), nextCursor ? [...cursors, nextCursor] : undefined)}
    </div>`;
  }
}

import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { asBoolean, asText, coerce } from '../ui/coerce.js';
import { define } from '../ui/define.js';
import { FilewardElement } from '../ui/fileward-element.js';
import { alertBox } from '../ui/states.js';
import { labels } from './view/labels.js';
import { INITIAL_STATE, readState, writeState, type PageState } from './view/page-state.js';
import './view/page-view.js';

/**
 * Shows a published page. Row permissions apply to its data. Of design visibility only `Private`
 * applies: `Filter` and `Groups` rules do not.
 *
 * @tagname fileward-page
 * @fires {CustomEvent<{ name: string, page: string, filters: Record<string, string> }>} pagestatechange - The user chose a filter value, or opened a page of a chapter.
 */
@define('fileward-page')
export class FilewardPage extends FilewardElement {
  /** The name of the `Page` record. */
  @property() @coerce(asText) name = '';

  /** The record whose page this is, for file lists and for tiles that name a `recordField`. */
  @property({ attribute: 'record-id' }) @coerce(asText) recordId = '';

  /** Leaves the host's URL alone. Otherwise the filters and the open page are kept in its query. */
  @property({ attribute: 'no-url' }) @coerce(asBoolean) noUrl = false;

  @state() private pageState = INITIAL_STATE;
  @state() private refreshes = 0;

  private viewInputs: unknown[] = [];

  /** Reads the page and its data anew. */
  refresh(): void {
    this.refreshes++;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('popstate', this.readAddress);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('popstate', this.readAddress);
  }

  private readonly readAddress = (): void => {
    if (!this.noUrl)
      this.pageState = readState(new URLSearchParams(location.search), `${this.name}.`);
  };

  private onStateChange({ detail }: CustomEvent<PageState>): void {
    this.pageState = detail;
    if (!this.noUrl) {
      const url = new URL(location.href);
      url.search = writeState(url.searchParams, detail, `${this.name}.`).toString();
      history.replaceState(history.state, '', url);
    }
    this.emit('pagestatechange', {
      name: this.name,
      page: detail.open,
      filters: detail.selections,
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('name')) {
      this.pageState = INITIAL_STATE;
      this.readAddress();
    }
    const inputs = [this.client, this.name, this.recordId, this.refreshes];
    if (inputs.some((input, index) => input !== this.viewInputs[index])) this.viewInputs = inputs;
  }

  protected override render(): unknown {
    if (!this.name) return alertBox('warning', this.t(labels.noName));
    // A new view, so that nothing of another user, page or record stays up while the next loads.
    return keyed(
      this.viewInputs,
      html`<fileward-page-view
        embedded
        level="2"
        .name=${this.name}
        .recordId=${this.recordId}
        .state=${this.pageState}
        @statechange=${this.onStateChange}
      ></fileward-page-view>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-page': FilewardPage;
  }
}

import userIcon from '#icons/standard/user.svg';
import { css, html, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { ConsoleElement } from '../console/console-element.js';
import { screenStyles } from '../setup/screen.styles.js';
import { userSearch } from '../setup/searches.js';
import '../ui/combobox/combobox.js';
import { define } from '../ui/define.js';
import { pageHeader } from '../ui/page-header.js';
import { labels } from './labels.js';
import { labels as screenLabels } from './screen-labels.js';

const styles = css`
  .card-body {
    max-inline-size: 36rem;
  }
`;

/** Starts the console's read-only view as another user. */
@define('fileward-view-as-screen')
export class ViewAsScreen extends ConsoleElement {
  static override styles = [screenStyles, styles];

  @state() private userId?: string;

  protected override render(): TemplateResult {
    const { userId } = this;
    const title = this.t(screenLabels.viewAs);
    return html`<div class="stack">
      ${pageHeader({ icon: userIcon, title, summary: this.t(screenLabels.viewAsHelp) })}
      <div class="card">
        <div class="card-body stack">
          <p>${this.t(labels.viewAsNote)}</p>
          <fileward-combobox
            label=${this.t(labels.user)}
            .search=${userSearch(this.client)}
            @change=${({ detail }: CustomEvent<{ value: string[] }>) => ([this.userId] = detail.value)}
          ></fileward-combobox>
          <div>
            <button
              class="button brand"
              ?disabled=${!userId}
              @click=${() => userId && this.shell.viewAs(userId)}
            >
              ${this.t(labels.startViewing)}
            </button>
          </div>
        </div>
      </div>
    </div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-view-as-screen': ViewAsScreen;
  }
}

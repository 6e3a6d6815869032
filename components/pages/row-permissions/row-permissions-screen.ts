import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { RowPermissionFields } from '../../client/metadata-types.js';
import { ConsoleElement } from '../../console/console-element.js';
import '../../setup/editor/metadata-screen.js';
import { Org } from '../../setup/editor/org.js';
import { define } from '../../ui/define.js';
import { cardStyles } from '../../ui/styles/card.js';
import { labels } from '../labels.js';
import '../staging/staging-bar.js';
import './row-counts.js';

/** The row permissions of the current stage, and the rows that they give each group. */
@define('fileward-row-permissions-screen')
export class RowPermissionsScreen extends ConsoleElement {
  static override styles = cardStyles;

  /** Counts the times that drafts were published or discarded, after which the list is stale. */
  @state() private settlements = 0;

  private readonly org = new Task(this, {
    args: () => [this.client, this.settlements] as const,
    task: ([client], { signal }) => Org.load(client, this.locale, signal),
  });

  private onDeployed(): void {
    this.renderRoot.querySelector('fileward-staging-bar')?.refresh();
    void this.org.run();
  }

  protected override render(): TemplateResult {
    const bar = html`<fileward-staging-bar
      @settle=${() => this.settlements++}
    ></fileward-staging-bar>`;
    const list = html`<fileward-metadata-screen
      type="rowPermission"
      .heading=${labels.rowPermissions}
      .summary=${labels.rowPermissionsHelp}
      @deploymentdone=${this.onDeployed}
    ></fileward-metadata-screen>`;
    return html`<div class="stack">
      ${this.shell.stage === 'staging' ? bar : nothing} ${keyed(this.settlements, list)}
      ${this.org.render({ complete: (org) => this.renderCounts(org) })}
    </div>`;
  }

  private renderCounts(org: Org): unknown {
    const permissions = org.all<RowPermissionFields>('RowPermission');
    return [...new Set(permissions.map(({ fields }) => fields.object))].map(
      (object) =>
        html`<fileward-row-counts
          class="card card-body"
          .objectLabel=${org.label('Object', object)}
          .request=${{ object }}
        ></fileward-row-counts>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-row-permissions-screen': RowPermissionsScreen;
  }
}

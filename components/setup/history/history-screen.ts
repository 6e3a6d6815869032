import historyIcon from '#icons/standard/recent.svg';
import { html, type TemplateResult } from 'lit';
import { listDeployments, type Deployment } from '../../client/deployments.js';
import { BaseElement } from '../../ui/base-element.js';
import { define } from '../../ui/define.js';
import { pageHeader } from '../../ui/page-header.js';
import { Pager } from '../../ui/pager.js';
import { emptyState } from '../../ui/states.js';
import { dataTable, type Column } from '../data-table.js';
import { labels as screenLabels } from '../screen-labels.js';
import { screenStyles } from '../screen.styles.js';
import { brief } from '../types/cells.js';
import './deployment-screen.js';
import { authorOf, deploymentHref, kindOf, statusBadge } from './describe.js';
import { labels } from './labels.js';

const PAGE_SIZE = 25;
const REFRESH_INTERVAL = 2000;

/** Every deployment, newest first. The list keeps itself current while one of them is running. */
@define('fileward-history-screen')
export class HistoryScreen extends BaseElement {
  static override styles = screenStyles;

  private refresh?: number;

  private readonly deployments = new Pager(this, {
    size: PAGE_SIZE,
    query: () => ({}),
    load: async (query, signal) => {
      const page = await listDeployments(this.client, query, { signal });
      this.refreshLater(page.deployments.some(({ done }) => !done));
      return page;
    },
  });

  private readonly columns: Column<Deployment>[] = [
    [
      labels.date,
      ({ id, createdAt }) =>
        html`<a class="truncate" href=${deploymentHref(id)}>${this.locale.dateTime(createdAt)}</a>`,
    ],
    [labels.author, authorOf],
    [labels.kind, (deployment) => kindOf(this, deployment)],
    [labels.status, (deployment) => statusBadge(this, deployment)],
    [labels.changes, (deployment) => brief(this, subjectsOf(deployment))],
  ];

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.refreshLater(false);
  }

  private refreshLater(isNeeded: boolean): void {
    clearTimeout(this.refresh);
    if (!isNeeded || !this.isConnected) return;
    this.refresh = window.setTimeout(() => this.deployments.reload(), REFRESH_INTERVAL);
  }

  protected override render(): TemplateResult {
    const title = this.t(screenLabels.deployments);
    return html`<div class="stack">
      ${pageHeader({ icon: historyIcon, title, summary: this.t(screenLabels.deploymentsHelp) })}
      <div class="card">
        ${this.deployments.render(
          ({ deployments }) => deployments.length,
          ({ deployments }) =>
            deployments.length
              ? dataTable(this, title, this.columns, deployments)
              : emptyState({ heading: this.t(labels.empty) }),
        )}
      </div>
    </div>`;
  }
}

function subjectsOf({ changes, failures }: Deployment): string[] {
  if (changes.length === 0) return [...new Set(failures.map(({ name }) => name).filter(Boolean))];
  return changes.map(({ name, before, after }) => (after ?? before)?.label || name);
}

declare global {
  interface HTMLElementTagNameMap {
    'fileward-history-screen': HistoryScreen;
  }
}

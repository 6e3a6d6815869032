import downloadIcon from '#icons/utility/download.svg';
import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { listVersions, restoreVersion } from '../../client/file-versions.js';
import type { FileInfo, FileVersion } from '../../client/files.js';
import { define } from '../../ui/define.js';
import { icon } from '../../ui/icon.js';
import { ShowMore } from '../../ui/show-more.js';
import { download } from '../actions/download.js';
import { labels } from '../actions/labels.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { facts } from '../list/file-facts.js';
import { DialogContent, showInDialog } from './dialog-content.js';
import { dismissOnceHidden } from './while-visible.js';

export function showVersions(card: FileCard, file: FileInfo): Promise<void> {
  const { host } = card;
  return showInDialog(
    host,
    host.t(listLabels.versions),
    html`<fileward-file-versions .card=${card} .file=${file}></fileward-file-versions>`,
  );
}

@define('fileward-file-versions')
export class VersionList extends DialogContent {
  @property({ attribute: false }) card!: FileCard;
  @property({ attribute: false }) file!: FileInfo;

  private readonly more = new ShowMore(this);
  private readonly versions = new Task(this, {
    args: () => [this.client] as const,
    task: ([client], { signal }) => listVersions(client, this.file.id, { signal }),
  });

  constructor() {
    super();
    dismissOnceHidden(this);
  }

  private async restore(version: number): Promise<string> {
    const { host, list } = this.card;
    const file = await restoreVersion(this.client, this.file.id, version);
    list.replace(file.id, file);
    host.emit('filechange', { file });
    await this.versions.run();
    return this.t(labels.versionRestored, { version });
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <strong class="wrap"><bdi>${this.file.title}</bdi></strong>
      ${this.renderOutcome()}
      ${this.renderTask(
        this.versions,
        (versions) =>
          html`<ul class="plain-list entries">
              ${this.more.visible(versions).map((entry, index) => this.renderVersion(entry, index === 0))}
            </ul>
            ${this.more.footer(versions.length)}`,
      )}
    </div>`;
  }

  private renderVersion(entry: FileVersion, isCurrent: boolean): TemplateResult {
    const { card, file, locale } = this;
    const { version } = entry;
    const downloadLabel = this.t(labels.downloadVersion, { version });
    return html`<li>
      <div class="grow">
        <p class="row">
          <strong>${this.t(labels.versionNumber, { version })}</strong>
          ${isCurrent ? html`<span class="badge info">${this.t(labels.current)}</span>` : nothing}
        </p>
        <p class="muted wrap">${facts(entry.name, locale.size(entry.size))}</p>
        <p class="muted wrap">
          ${facts(locale.dateTime(entry.createdAt), entry.createdByName || entry.createdBy)}
        </p>
      </div>
      ${
        !isCurrent && file.can.includes('newVersion')
          ? html`<button
              class="button"
              aria-label=${this.t(labels.restoreVersion, { version })}
              @click=${() => this.attempt(() => this.restore(version))}
            >
              ${this.t(labels.restore)}
            </button>`
          : nothing
      }
      <button
        class="icon-button"
        aria-label=${downloadLabel}
        title=${downloadLabel}
        @click=${() => this.attempt(() => download(card, file, version))}
      >
        ${icon(downloadIcon)}
      </button>
    </li>`;
  }
}

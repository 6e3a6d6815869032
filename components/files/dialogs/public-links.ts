import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { FileInfo, PublicLink } from '../../client/files.js';
import { createPublicLink, listPublicLinks, revokePublicLink } from '../../client/public-links.js';
import { define } from '../../ui/define.js';
import { labels } from '../actions/labels.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { facts } from '../list/file-facts.js';
import { DialogContent, showInDialog } from './dialog-content.js';
import { fieldsOf } from './form-dialog.js';
import { dismissOnceHidden } from './while-visible.js';

export function managePublicLinks({ host }: FileCard, file: FileInfo): Promise<void> {
  return showInDialog(
    host,
    host.t(listLabels.publicLink),
    html`<fileward-public-links .file=${file}></fileward-public-links>`,
  );
}

@define('fileward-public-links')
export class PublicLinks extends DialogContent {
  @property({ attribute: false }) file!: FileInfo;

  /** The link last copied. It is on show because a page can be denied the clipboard. */
  @state() private shown?: { id: string; url: string };
  @query('#url') private urlBox?: HTMLInputElement;

  private readonly links = new Task(this, {
    args: () => [this.client] as const,
    task: ([client], { signal }) => listPublicLinks(client, this.file.id, { signal }),
  });

  constructor() {
    super();
    dismissOnceHidden(this);
  }

  private onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const { expiry, password } = fieldsOf(form);
    void this.attempt(async () => {
      const expiresAt = expiry ? new Date(expiry).toISOString() : undefined;
      const { id, url } = await createPublicLink(this.client, this.file.id, {
        expiresAt,
        password: password || undefined,
      });
      form.reset();
      void this.links.run();
      return this.copy(id, url);
    });
  }

  private async copy(id: string, url: string): Promise<string> {
    this.shown = { id, url };
    try {
      await navigator.clipboard.writeText(url);
      return this.t(labels.linkCopied);
    } catch {
      await this.updateComplete;
      this.urlBox?.focus();
      this.urlBox?.select();
      return this.t(labels.copyYourself);
    }
  }

  private async revoke(id: string): Promise<string> {
    await revokePublicLink(this.client, id);
    if (this.shown?.id === id) this.shown = undefined;
    await this.links.run();
    return this.t(labels.revoked);
  }

  protected override render(): TemplateResult {
    return html`<div class="stack">
      <p class="wrap">${this.t(labels.linkWarning, { name: this.file.title })}</p>
      <form class="stack" @submit=${this.onSubmit}>
        <div class="pair">
          <label class="field">
            <span class="field-label">${this.t(labels.linkExpiry)}</span>
            <input class="input" type="datetime-local" name="expiry" max="9999-12-31T00:00" />
          </label>
          <label class="field">
            <span class="field-label">${this.t(labels.linkPassword)}</span>
            <input class="input" type="password" name="password" autocomplete="new-password" />
          </label>
        </div>
        <div>
          <button class="button brand" aria-disabled=${this.busy}>
            ${this.t(labels.createLink)}
          </button>
        </div>
      </form>
      ${this.renderOutcome()}
      ${this.shown ? html`<input id="url" class="input" dir="ltr" readonly aria-label=${this.t(labels.link)} .value=${this.shown.url} />` : nothing}
      <h3>${this.t(labels.activeLinks)}</h3>
      ${this.renderTask(this.links, (links) =>
        links.length
          ? html`<ul class="plain-list entries">
              ${repeat(
                links,
                ({ id }) => id,
                (link) => this.renderLink(link),
              )}
            </ul>`
          : html`<p class="muted">${this.t(labels.noLinks)}</p>`,
      )}
    </div>`;
  }

  private renderLink({ id, url, createdAt, expiresAt, hasPassword }: PublicLink): TemplateResult {
    const { locale } = this;
    const expiry = expiresAt
      ? this.t(labels.expires, { date: locale.dateTime(expiresAt) })
      : this.t(labels.neverExpires);
    return html`<li>
      <div id="link-${id}" class="grow">
        <p>${this.t(labels.linkCreated, { date: locale.dateTime(createdAt) })}</p>
        <p class="muted">${facts(expiry, hasPassword && this.t(labels.hasPassword))}</p>
      </div>
      ${url ? html`<button class="button small" aria-describedby="link-${id}" @click=${() => this.attempt(() => this.copy(id, url))}>${this.t(labels.copy)}</button>` : nothing}
      <button
        class="button small"
        aria-describedby="link-${id}"
        @click=${() => this.attempt(() => this.revoke(id))}
      >
        ${this.t(labels.revoke)}
      </button>
    </li>`;
  }
}

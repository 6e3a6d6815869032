import { Task } from '@lit/task';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Label } from '../../client/catalog.js';
import { listTrash } from '../../client/file-trash.js';
import { listLibrary, type FileInfo, type FilePage, type FileQuery } from '../../client/files.js';
import { delay } from '../../client/poll.js';
import { define } from '../../ui/define.js';
import { common } from '../../ui/labels.js';
import { searchBox } from '../../ui/search-box.js';
import { emptyState } from '../../ui/states.js';
import { labels } from '../actions/labels.js';
import { attach, restoreFromTrash, retentionNote } from '../actions/remove.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { categoryBadge, facts, fileFacts, lock } from '../list/file-facts.js';
import { fileIcon } from '../list/file-icon.js';
import { TYPING_PAUSE } from '../list/toolbar.js';
import { DialogContent, showInDialog } from './dialog-content.js';

/** Files kept outside the list, each of which the user can take into it. */
interface Shelf {
  read: (query: FileQuery) => Promise<FilePage>;
  take: (file: FileInfo) => Promise<void>;
  isSearchable?: boolean;
  note?: unknown;
  texts: Record<'empty' | 'take' | 'takeFile' | 'taken', Label>;
}

function showShelf({ host }: FileCard, heading: Label, shelf: Shelf): Promise<void> {
  return showInDialog(
    host,
    host.t(heading),
    html`<fileward-file-shelf .shelf=${shelf}></fileward-file-shelf>`,
  );
}

export function showTrash(card: FileCard): Promise<void> {
  const { address } = card.list;
  return showShelf(card, listLabels.trash, {
    read: (query) => listTrash(card.host.client, address, query),
    take: (file) => restoreFromTrash(card, file),
    note: retentionNote(card),
    texts: {
      empty: labels.trashEmpty,
      take: labels.restore,
      takeFile: labels.restoreFile,
      taken: labels.restored,
    },
  });
}

export function attachFromLibrary(card: FileCard): Promise<void> {
  const { address } = card.list;
  return showShelf(card, listLabels.attach, {
    read: (query) => listLibrary(card.host.client, address, query),
    take: (file) => attach(card, file, address),
    isSearchable: true,
    texts: {
      empty: labels.libraryEmpty,
      take: common.add,
      takeFile: labels.addFile,
      taken: labels.added,
    },
  });
}

@define('fileward-file-shelf')
export class FileShelf extends DialogContent {
  @property({ attribute: false }) shelf!: Shelf;

  @state() private search = '';

  private readonly taken = new Set<string>();
  private readonly page = new Task(this, {
    args: () => [this.search.trim(), this.client] as const,
    task: async ([q], { signal }) => {
      if (q) await delay(TYPING_PAUSE, signal);
      return this.shelf.read({ q: q || undefined, signal });
    },
  });

  private async extend(page: FilePage, cursor: string): Promise<void> {
    const { files, nextCursor } = await this.shelf.read({
      q: this.search.trim() || undefined,
      cursor,
    });
    page.files.push(...files);
    page.nextCursor = nextCursor;
  }

  private async take(file: FileInfo): Promise<string> {
    await this.shelf.take(file);
    this.taken.add(file.id);
    return this.t(this.shelf.texts.taken, { name: file.title });
  }

  protected override render(): TemplateResult {
    const { note, isSearchable } = this.shelf;
    return html`<div class="stack">
      ${note}
      ${isSearchable ? searchBox(this.t(listLabels.search), this.search, (text) => (this.search = text)) : nothing}
      ${this.renderOutcome()} ${this.renderTask(this.page, (page) => this.renderPage(page))}
    </div>`;
  }

  private renderPage(page: FilePage): TemplateResult {
    const { nextCursor } = page;
    const files = page.files.filter(({ id }) => !this.taken.has(id));
    if (files.length === 0 && !nextCursor) {
      return emptyState({
        heading: this.t(this.search ? listLabels.noMatches : this.shelf.texts.empty),
      });
    }
    return html`<ul class="plain-list entries">
        ${repeat(
          files,
          ({ id }) => id,
          (file) => this.renderFile(file),
        )}
      </ul>
      ${nextCursor ? html`<button class="button" @click=${() => this.attempt(() => this.extend(page, nextCursor))}>${this.t(labels.showMore)}</button>` : nothing}`;
  }

  private renderFile(file: FileInfo): TemplateResult {
    const { texts } = this.shelf;
    const keptUntil =
      file.purgeAt && this.t(labels.keptUntil, { date: this.locale.date(file.purgeAt) });
    return html`<li>
      ${fileIcon(file)}
      <div class="grow">
        <p class="wrap"><bdi>${file.title}</bdi> ${lock(this, file)} ${categoryBadge(file)}</p>
        <p class="muted">
          ${keptUntil ? facts(this.locale.size(file.size), keptUntil) : fileFacts(this, file)}
        </p>
      </div>
      <button
        class="button"
        aria-label=${this.t(texts.takeFile, { name: file.title })}
        @click=${() => this.attempt(() => this.take(file))}
      >
        ${this.t(texts.take)}
      </button>
    </li>`;
  }
}

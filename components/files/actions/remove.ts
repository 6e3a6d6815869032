import { html, type TemplateResult } from 'lit';
import { deleteFile, restoreFile } from '../../client/file-trash.js';
import { linkFile, unlinkFile, type FileInfo } from '../../client/files.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { common } from '../../ui/labels.js';
import { toast, type Toast } from '../../ui/toast/toast.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { labels } from './labels.js';

export function undo(card: FileCard, reverse: () => Promise<unknown>): Toast['action'] {
  return { label: card.host.t(common.undo), run: () => card.run(reverse) };
}

export function retentionNote({ host, list }: FileCard): TemplateResult {
  const count = list.overview?.trashRetentionDays;
  return html`<p class="muted">${count ? host.t(labels.retention, { count }) : ''}</p>`;
}

export async function restoreFromTrash({ host, list }: FileCard, file: FileInfo): Promise<void> {
  await restoreFile(host.client, file.id);
  host.emit('filerestored', { fileId: file.id });
  await list.refresh();
}

export async function attach(
  { host, list }: FileCard,
  file: FileInfo,
  address = list.address,
): Promise<void> {
  await linkFile(host.client, address, file.id);
  host.emit('fileattached', { fileId: file.id });
  await list.refresh();
}

export async function moveToTrash(card: FileCard, file: FileInfo): Promise<void> {
  const { host, list } = card;
  const name = file.title;
  const heading = host.t(common.delete);
  const message = html`<div class="stack">
    <p>${host.t(labels.deleteQuestion, { name })}</p>
    ${retentionNote(card)}
  </div>`;
  if (!(await confirm(host, { heading, message, confirmLabel: heading, destructive: true })))
    return;
  await deleteFile(host.client, file.id);
  list.replace(file.id);
  toast(host, {
    message: host.t(labels.deleted, { name }),
    action: undo(card, () => restoreFromTrash(card, file)),
  });
  host.emit('filedeleted', { fileId: file.id });
}

export async function removeFromRecord(card: FileCard, file: FileInfo): Promise<void> {
  const { host, list } = card;
  const { address } = list;
  const name = file.title;
  const heading = host.t(listLabels.removeFromRecord);
  const message = host.t(labels.removeQuestion, { name });
  if (!(await confirm(host, { heading, message, confirmLabel: host.t(common.remove) }))) return;
  await unlinkFile(host.client, address, file.id);
  list.replace(file.id);
  toast(host, {
    message: host.t(labels.removed, { name }),
    action: undo(card, () => attach(card, file, address)),
  });
  host.emit('fileremoved', { fileId: file.id });
}

import { html } from 'lit';
import {
  changeFiles,
  MOST_FILES_PER_BULK_REQUEST,
  type BulkChange,
} from '../../client/file-bulk.js';
import { walkFiles, type BulkResult } from '../../client/files.js';
import { common } from '../../ui/labels.js';
import { toast } from '../../ui/toast/toast.js';
import { pickCategory } from '../dialogs/category-picker.js';
import { submitInDialog, type ShowProgress } from '../dialogs/form-dialog.js';
import { reportFiles } from '../dialogs/report.js';
import type { FileCard } from '../file-card.js';
import { download, downloadArchive } from './download.js';
import { labels } from './labels.js';
import { retentionNote, undo } from './remove.js';

/** Titles by file id. */
type Titles = Map<string, string>;

const SLOW_TO_LIST = 2000;

const OUTCOMES = {
  delete: { label: labels.deletedMany, event: 'filedeleted' },
  restore: { label: labels.restoredMany, event: 'filerestored' },
  setCategory: { label: labels.changedMany, event: 'categorychange' },
};

/** Settled before the user is asked, so that no file that arrives afterwards is swept along. */
async function selectedFiles({ host, list }: FileCard): Promise<Titles> {
  const { isInverted, marked } = list.selection;
  if (!isInverted) return new Map([...marked.values()].map(({ id, title }) => [id, title]));
  if (list.total > SLOW_TO_LIST) toast(host, { variant: 'info', message: host.t(common.loading) });
  const leftOut = new Set(marked.keys());
  const titles: Titles = new Map();
  for await (const files of walkFiles(host.client, list.address, list.filter)) {
    for (const { id, title } of files) if (!leftOut.has(id)) titles.set(id, title);
  }
  return titles;
}

/** A failure half-way counts as a refusal of the rest, so that what was done is still reported. */
async function apply(
  { host }: FileCard,
  change: BulkChange,
  ids: string[],
  showProgress?: ShowProgress,
): Promise<BulkResult> {
  const { client } = host;
  const result: BulkResult = { done: [], refused: [] };
  for (let start = 0; start < ids.length; start += MOST_FILES_PER_BULK_REQUEST) {
    showProgress?.(start / ids.length);
    try {
      const { done, refused } = await changeFiles(
        client,
        change,
        ids.slice(start, start + MOST_FILES_PER_BULK_REQUEST),
      );
      result.done.push(...done);
      result.refused.push(...refused);
    } catch (error) {
      if (start === 0) throw error;
      const rest = ids
        .slice(start)
        .map((id) => ({ id, code: 'not_sent', message: host.errorText(error) }));
      return { ...result, refused: result.refused.concat(rest) };
    }
  }
  return result;
}

async function conclude(
  card: FileCard,
  change: BulkChange,
  titles: Titles,
  { done, refused }: BulkResult,
): Promise<void> {
  const { host, list } = card;
  const { action, ...detail } = change;
  const { label, event } = OUTCOMES[action];
  list.selection.setAll(false);
  void list.refresh();
  for (const fileId of done) host.emit(event, { fileId, ...detail });
  if (done.length) {
    const restore = { action: 'restore' } as const;
    const reverse = async (): Promise<void> =>
      conclude(card, restore, titles, await apply(card, restore, done));
    toast(host, {
      message: host.t(label, { count: done.length }),
      action: action === 'delete' ? undo(card, reverse) : undefined,
    });
  }
  if (refused.length) {
    const files = refused.map(({ id, message }) => ({ name: titles.get(id), reason: message }));
    await reportFiles(host, host.t(labels.refusedMany, { count: refused.length }), files);
  }
}

export function downloadSelected(card: FileCard): Promise<void> {
  const { selection, filter } = card.list;
  const ids = [...selection.marked.keys()];
  if (selection.isInverted) return downloadArchive(card, { ...filter, exceptIds: ids });
  const [first, second] = selection.marked.values();
  return first && !second ? download(card, first) : downloadArchive(card, { fileIds: ids });
}

export async function categorizeSelected(card: FileCard): Promise<void> {
  const titles = await selectedFiles(card);
  const outcome = await pickCategory(card, {
    legend: card.host.t(labels.categoryOfMany, { count: titles.size }),
    save: async (category, showProgress) => {
      const change = { action: 'setCategory', category } as const;
      return { change, result: await apply(card, change, [...titles.keys()], showProgress) };
    },
  });
  if (outcome) await conclude(card, outcome.change, titles, outcome.result);
}

export async function deleteSelected(card: FileCard): Promise<void> {
  const { host } = card;
  const titles = await selectedFiles(card);
  const change = { action: 'delete' } as const;
  const result = await submitInDialog(host, {
    heading: host.t(common.delete),
    submitLabel: host.t(common.delete),
    destructive: true,
    content: html`<p>${host.t(labels.deleteManyQuestion, { count: titles.size })}</p>
      ${retentionNote(card)}`,
    submit: (_fields, showProgress) => apply(card, change, [...titles.keys()], showProgress),
  });
  if (result) await conclude(card, change, titles, result);
}

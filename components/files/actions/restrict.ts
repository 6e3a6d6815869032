import {
  setFileCategory,
  setFilePrivate,
  type FileInfo,
  type RestrictedFile,
} from '../../client/files.js';
import { confirm } from '../../ui/dialog/confirm.js';
import { toast } from '../../ui/toast/toast.js';
import { pickCategory } from '../dialogs/category-picker.js';
import type { FileCard } from '../file-card.js';
import { labels as listLabels } from '../labels.js';
import { labels } from './labels.js';

function showOutcome({ host, list }: FileCard, file: RestrictedFile, message: string): void {
  list.replace(file.id, file.visible ? file : undefined);
  if (file.visible) toast(host, { message });
  else toast(host, { variant: 'warning', message: host.t(labels.nowHidden, { name: file.title }) });
}

async function saveCategory(card: FileCard, file: FileInfo, wanted: string | null): Promise<void> {
  const { host } = card;
  const changed = await setFileCategory(host.client, file.id, wanted);
  const { title: name, category } = changed;
  showOutcome(
    card,
    changed,
    category
      ? host.t(labels.categorySet, { name, category })
      : host.t(labels.categoryCleared, { name }),
  );
  host.emit('categorychange', { fileId: file.id, category });
}

export async function chooseCategory(card: FileCard, file: FileInfo): Promise<void> {
  await pickCategory(card, {
    legend: card.host.t(labels.categoryOf, { name: file.title }),
    current: file.category,
    save: async (category) => {
      if (category !== file.category) await saveCategory(card, file, category);
    },
  });
}

export async function clearCategory(card: FileCard, file: FileInfo): Promise<void> {
  const { host } = card;
  const heading = host.t(listLabels.clearCategory);
  const message = host.t(labels.clearCategoryQuestion, { name: file.title });
  if (await confirm(host, { heading, message, confirmLabel: heading }))
    await saveCategory(card, file, null);
}

export async function setPrivate(
  card: FileCard,
  file: FileInfo,
  isPrivate: boolean,
): Promise<void> {
  const { host } = card;
  const changed = await setFilePrivate(host.client, file.id, isPrivate);
  showOutcome(
    card,
    changed,
    host.t(isPrivate ? labels.markedPrivate : labels.removedPrivate, { name: file.title }),
  );
  host.emit('privatechange', { fileId: file.id, private: isPrivate });
}

export async function whoCanSee({ host }: FileCard, file: FileInfo): Promise<void> {
  const { openWhoCanSee } = await import('../../insight/who-can-see.js');
  await openWhoCanSee(host, { file: file.id });
}

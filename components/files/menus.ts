import type { Label } from '../client/catalog.js';
import type { FileAction, FileInfo } from '../client/files.js';
import { common } from '../ui/labels.js';
import type { MenuItem } from '../ui/menu/menu.js';
import type { FileCard } from './file-card.js';
import { labels } from './labels.js';
import { previewKind } from './preview-kind.js';

type Actions = typeof import('./actions/index.js');
type Entry = MenuItem | false;

/** Nothing behind a menu item is loaded until one is chosen. */
export function act(card: FileCard, action: (actions: Actions) => Promise<unknown>): void {
  card.run(() => import('./actions/index.js').then(action));
}

function itemsOf(card: FileCard) {
  return (label: Label, action: (actions: Actions) => Promise<unknown>): MenuItem => ({
    label: card.host.t(label),
    run: () => act(card, action),
  });
}

function grouped(...groups: Entry[][]): MenuItem[] {
  return groups.flatMap((group) =>
    group
      .filter((entry) => entry !== false)
      .map((entry, index) => ({ ...entry, divider: index === 0 })),
  );
}

export function openFile(card: FileCard, file: FileInfo, index: number): void {
  card.run(async () => (await import('./preview/preview.js')).preview(card, file, index));
}

/** A file's menu holds only what the list's mode and the file's `can` allow. */
export function fileMenu(card: FileCard, file: FileInfo, index: number): MenuItem[] {
  const { host, list, intake } = card;
  const item = itemsOf(card);
  const can = (action: FileAction): boolean => file.can.includes(action);
  const isIsolated = list.address.mode === 'Isolated';
  const setsCategory = isIsolated && can('setCategory');
  const isAdministrator = list.me?.permissions.includes('Administrator') ?? false;
  return grouped(
    [
      previewKind(file) !== undefined && {
        label: host.t(labels.preview),
        run: () => openFile(card, file, index),
      },
      can('download') && item(labels.download, (actions) => actions.download(card, file)),
      item(labels.viewDetails, (actions) => actions.viewDetails(card, file)),
    ],
    [
      can('edit') && item(labels.editDetails, (actions) => actions.editDetails(card, file)),
      can('newVersion') && { label: host.t(labels.newVersion), run: () => intake.choose(file) },
      file.version > 1 && item(labels.versions, (actions) => actions.showVersions(card, file)),
    ],
    [
      setsCategory && item(labels.setCategory, (actions) => actions.chooseCategory(card, file)),
      !setsCategory &&
        file.category !== null &&
        can('clearCategory') &&
        item(labels.clearCategory, (actions) => actions.clearCategory(card, file)),
      isIsolated &&
        !file.private &&
        can('markPrivate') &&
        item(labels.markPrivate, (actions) => actions.setPrivate(card, file, true)),
      file.private &&
        can('removePrivate') &&
        item(labels.removePrivate, (actions) => actions.setPrivate(card, file, false)),
      isAdministrator && item(labels.whoCanSee, (actions) => actions.whoCanSee(card, file)),
      can('publicLink') && {
        ...item(labels.publicLink, (actions) => actions.managePublicLinks(card, file)),
        ...(!list.overview?.publicLinks && { disabled: true, hint: host.t(labels.publicLinksOff) }),
      },
    ],
    [
      can('removeFromRecord') &&
        item(labels.removeFromRecord, (actions) => actions.removeFromRecord(card, file)),
      can('delete') && {
        ...item(common.delete, (actions) => actions.moveToTrash(card, file)),
        destructive: true,
      },
    ],
  );
}

/** The menu in the card's header. */
export function listMenu(card: FileCard): MenuItem[] {
  const { host, list } = card;
  const item = itemsOf(card);
  return grouped([
    list.can('upload') && item(labels.attach, (actions) => actions.attachFromLibrary(card)),
    (list.total > 0 || list.isFiltered) &&
      item(labels.downloadAll, (actions) => actions.downloadArchive(card)),
    list.total > 0 && { label: host.t(labels.selectAll), run: () => list.selection.setAll(true) },
    item(labels.trash, (actions) => actions.showTrash(card)),
  ]);
}

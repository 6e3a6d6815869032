import { sql, type AliasedRawBuilder } from 'kysely';
import { orgSettings } from '../metadata/types/settings.js';
import {
  NO_CATEGORY,
  NOT_PRIVATE,
  type Restrictions,
  type StorageMode,
} from '../platform/database/migrations/002-files.js';
import { ALWAYS, asFlag } from '../platform/database/sql.js';
import { forbidden } from '../platform/errors.js';
import { reachesFile } from './files.js';
import type { ReachedRecord } from './records.js';
import { isReadOnly } from './stages.js';
import { has, type Viewer } from './viewer.js';

/** What deciding an action needs to know about a file that the viewer can see. */
export interface FileFacts extends Restrictions {
  uploader_id: string;
  /** The viewer may edit one of its records, or has it in their library. */
  editable: 0 | 1;
  isolated: 0 | 1;
}

/** A record's list that shows the files, and so settles some of their facts without a lookup. */
export interface ShownIn {
  record: ReachedRecord;
  mode: StorageMode;
}

export function fileFactColumns(
  viewer: Viewer,
  list?: ShownIn,
): [AliasedRawBuilder<0 | 1, 'editable'>, AliasedRawBuilder<0 | 1, 'isolated'>] {
  const editable = list?.record.editable ? ALWAYS : reachesFile(viewer, 'edit');
  const isolated =
    list?.mode === 'Isolated'
      ? ALWAYS
      : sql<boolean>`exists (select 1 from links as link
    where link.file_id = files.id and link.mode = 'Isolated')`;
  return [asFlag(editable).as('editable'), asFlag(isolated).as('isolated')];
}

interface Requirement {
  needs: string;
  isMet(viewer: Viewer, file: FileFacts, record?: ReachedRecord): boolean;
}

const EDITOR: Requirement = {
  needs: "edit access to one of the file's records",
  isMet: (_, file) => file.editable === 1,
};
const RECORD_EDITOR: Requirement = {
  needs: 'edit access to the record',
  isMet: (_, __, record) => record?.editable === true,
};
const CATEGORY_MANAGER: Requirement = {
  needs: 'the permission Manage_Categories',
  isMet: (viewer) => has(viewer, 'Manage_Categories'),
};
const FLAG_OWNER: Requirement = {
  needs: 'owning the private flag, or the permission View_Private_Documents',
  isMet: (viewer, file) =>
    file.private_owner === viewer.user.id || has(viewer, 'View_Private_Documents'),
};
const UPLOADER: Requirement = {
  needs: 'being the uploader, or the permission Administrator',
  isMet: (viewer, file) => file.uploader_id === viewer.user.id || has(viewer, 'Administrator'),
};

const REQUIREMENTS = {
  edit: EDITOR,
  newVersion: EDITOR,
  link: EDITOR,
  markPrivate: EDITOR,
  removePrivate: FLAG_OWNER,
  setCategory: CATEGORY_MANAGER,
  clearCategory: CATEGORY_MANAGER,
  removeFromRecord: RECORD_EDITOR,
  delete: UPLOADER,
  restore: UPLOADER,
  publicLink: UPLOADER,
};

export type FileChange = keyof typeof REQUIREMENTS;
export type FileAction = 'download' | FileChange;

const FILE_CHANGES = Object.keys(REQUIREMENTS) as FileChange[];
export const FILE_ACTIONS: readonly FileAction[] = ['download', ...FILE_CHANGES];

/** Whether an action makes sense for the file as it is, whoever asks. */
const APPLIES: Partial<Record<FileChange, (file: FileFacts, viewer: Viewer) => boolean>> = {
  markPrivate: (file) => file.isolated === 1 && file.private_owner === NOT_PRIVATE,
  removePrivate: (file) => file.private_owner !== NOT_PRIVATE,
  setCategory: (file) => file.isolated === 1,
  clearCategory: (file) => file.category_id !== NO_CATEGORY,
  publicLink: (_, { metadata }) => orgSettings(metadata).publicLinks,
  restore: () => false,
};

function mayChange(
  viewer: Viewer,
  file: FileFacts,
  change: FileChange,
  record?: ReachedRecord,
): boolean {
  return !isReadOnly(viewer) && REQUIREMENTS[change].isMet(viewer, file, record);
}

export function requireChange(
  viewer: Viewer,
  file: FileFacts,
  change: FileChange,
  record?: ReachedRecord,
): void {
  if (mayChange(viewer, file, change, record)) return;
  throw forbidden('not_allowed', `This needs ${REQUIREMENTS[change].needs}.`);
}

/** The `can` of a file outside the trash; `record` is the one whose list shows it. */
export function actionsOn(viewer: Viewer, file: FileFacts, record?: ReachedRecord): FileAction[] {
  const offered = (change: FileChange): boolean =>
    (APPLIES[change]?.(file, viewer) ?? true) && mayChange(viewer, file, change, record);
  return ['download', ...FILE_CHANGES.filter(offered)];
}

export function actionsInTrash(viewer: Viewer, file: FileFacts): FileAction[] {
  return mayChange(viewer, file, 'restore') ? ['restore'] : [];
}

export const LIST_ACTIONS = ['upload', 'setCategory', 'markPrivate'] as const;
export type ListAction = (typeof LIST_ACTIONS)[number];

/** What the viewer may do on a record's list: upload, and restrict a file as it is uploaded. */
export function actionsOnList(
  viewer: Viewer,
  record: ReachedRecord,
  isolated: boolean,
): ListAction[] {
  if (!record.editable) return [];
  if (!isolated) return ['upload'];
  return has(viewer, 'Manage_Categories') ? [...LIST_ACTIONS] : ['upload', 'markPrivate'];
}

export type StorageMode = 'Standard' | 'Isolated';

export type FileSort =
  'date-newest' | 'date-oldest' | 'size-largest' | 'size-smallest' | 'name-az' | 'name-za';

export type FileAction =
  | 'download'
  | 'edit'
  | 'newVersion'
  | 'link'
  | 'markPrivate'
  | 'removePrivate'
  | 'setCategory'
  | 'clearCategory'
  | 'delete'
  | 'publicLink'
  | 'removeFromRecord'
  | 'restore';

export interface FileInfo {
  id: string;
  name: string;
  title: string;
  description: string;
  size: number;
  contentType: string;
  category: string | null;
  private: boolean;
  version: number;
  createdAt: string;
  updatedAt: string;
  createdBy: string;
  createdByName?: string | null;
  hasThumbnail?: boolean;
  snippet?: string;
  deletedAt?: string;
  purgeAt?: string;
  can: FileAction[];
}

export interface RestrictedFile extends FileInfo {
  visible: boolean;
}

export interface FilePage {
  files: FileInfo[];
  total: number;
  nextCursor: string | null;
}

export interface RecordFilePage extends FilePage {
  can: ('upload' | 'setCategory' | 'markPrivate')[];
}

export interface UploadLimits {
  allowedExtensions: string[] | null;
  excludedExtensions: string[];
  maxFileSize: number | null;
}

export interface FilesOverview {
  limits: UploadLimits;
  categories: { name: string; files: number }[];
  assignableCategories: { name: string; description: string }[];
  publicLinks: boolean;
  trashRetentionDays: number;
  migration: { files: number; runningId: string | null };
}

export interface FileVersion {
  version: number;
  name: string;
  size: number;
  contentType: string;
  createdAt: string;
  createdBy: string;
  createdByName: string | null;
}

export interface BulkResult {
  done: string[];
  refused: { id: string; code: string; message: string }[];
}

export interface Ticket {
  route: string;
  expiresAt: string;
}

export type { ArchiveReport } from '../../server/files/archives/schemas.js';

export interface PublicLink {
  id: string;
  createdAt: string;
  expiresAt: string | null;
  hasPassword: boolean;
  url: string | null;
}

export interface Migration {
  id: string;
  done: boolean;
  total: number;
  migrated: number;
  failed: boolean;
}

import type * as Server from '../../server/files/schemas.js';

export type { FileAction } from '../../server/access/file-actions.js';
export type { ArchiveReport } from '../../server/files/archives/schemas.js';
export type { PublicLink } from '../../server/files/public-links/schemas.js';
export type {
  BulkResult,
  FilesOverview,
  Migration,
  RecordFileList as RecordFilePage,
  RestrictedFile,
  SortOrder as FileSort,
  StorageMode,
  Ticket,
  VersionInfo as FileVersion,
} from '../../server/files/schemas.js';

/** Only a file in the trash has `deletedAt` and `purgeAt`. */
export type FileInfo = Server.FileInfo & Partial<Server.TrashList['files'][number]>;

export type FilePage = Omit<Server.FileList, 'files'> & { files: FileInfo[] };

export type UploadLimits = Server.FilesOverview['limits'];

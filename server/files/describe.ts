import { actionsOn, fileFactColumns, type FileFacts } from '../access/file-actions.js';
import { visibleFiles } from '../access/files.js';
import type { ReachedRecord } from '../access/records.js';
import type { Viewer } from '../access/viewer.js';
import { userName } from '../identity/directory.js';
import type { Database } from '../platform/database/database.js';
import { NOT_PRIVATE } from '../platform/database/migrations/002-files.js';
import { notFound } from '../platform/errors.js';
import type { FileInfo } from './schemas.js';
import { hasThumbnail } from './thumbnails/formats.js';

export const FILE_COLUMNS = [
  'files.id',
  'files.name',
  'files.title',
  'files.description',
  'files.size',
  'files.content_type',
  'files.version',
  'files.category_id',
  'files.private_owner',
  'files.uploader_id',
  'files.created_at',
  'files.updated_at',
  userName('files.uploader_id').as('uploader_name'),
] as const;

export interface FileRow extends FileFacts {
  id: string;
  name: string;
  title: string;
  description: string;
  size: number;
  content_type: string;
  version: number;
  created_at: string;
  updated_at: string;
  uploader_name: string | null;
}

export function findFile(db: Database, viewer: Viewer, id: string): Promise<FileRow | undefined> {
  return visibleFiles(db, viewer)
    .select([...FILE_COLUMNS, ...fileFactColumns(viewer)])
    .where('files.id', '=', id)
    .executeTakeFirst();
}

export async function requireFile(db: Database, viewer: Viewer, id: string): Promise<FileRow> {
  const file = await findFile(db, viewer, id);
  if (!file) throw notFound('file');
  return file;
}

/** `record` is the one whose list shows the file. */
export function describeFile(viewer: Viewer, file: FileRow, record?: ReachedRecord): FileInfo {
  return {
    id: file.id,
    name: file.name,
    title: file.title,
    description: file.description,
    size: file.size,
    contentType: file.content_type,
    category: viewer.metadata.categoryById(file.category_id)?.name ?? null,
    private: file.private_owner !== NOT_PRIVATE,
    version: file.version,
    createdAt: file.created_at,
    updatedAt: file.updated_at,
    createdBy: file.uploader_id,
    createdByName: file.uploader_name,
    hasThumbnail: hasThumbnail(file.content_type, file.size),
    can: actionsOn(viewer, file, record),
  };
}

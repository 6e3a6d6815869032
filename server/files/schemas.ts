import { z } from 'zod';
import { FILE_ACTIONS, LIST_ACTIONS } from '../access/file-actions.js';
import { NextCursor, PageQuery } from '../platform/paging.js';

export const StorageMode = z.enum(['Standard', 'Isolated']);
export type StorageMode = z.infer<typeof StorageMode>;

export const SortOrder = z.enum([
  'date-newest',
  'date-oldest',
  'size-largest',
  'size-smallest',
  'name-az',
  'name-za',
]);
export type SortOrder = z.infer<typeof SortOrder>;

export const ModeQuery = z.object({ mode: StorageMode.default('Standard') });

export const ListQuery = ModeQuery.extend({
  ...PageQuery.shape,
  sort: SortOrder.default('date-newest'),
  q: z.string().max(255).optional(),
  category: z.string().optional().describe('Only files of this category.'),
});
export type ListQuery = z.infer<typeof ListQuery>;

export const UploadQuery = ModeQuery.extend({
  name: z.string(),
  category: z.string().optional(),
  private: z.stringbool().default(false),
});
export type UploadQuery = z.infer<typeof UploadQuery>;

export const FileInfo = z
  .object({
    id: z.string(),
    name: z.string(),
    title: z.string(),
    description: z.string(),
    size: z.number(),
    contentType: z.string(),
    category: z.string().nullable(),
    private: z.boolean(),
    version: z.number(),
    createdAt: z.string(),
    updatedAt: z.string(),
    createdBy: z.string(),
    can: z.array(z.enum(FILE_ACTIONS)),
  })
  .meta({ id: 'File' });
export type FileInfo = z.infer<typeof FileInfo>;

export const RestrictedFile = FileInfo.extend({
  visible: z.boolean().describe('False where the change has hidden the file from the caller.'),
});
export type RestrictedFile = z.infer<typeof RestrictedFile>;

export const FileList = z.object({
  files: z.array(FileInfo),
  total: z.number(),
  nextCursor: NextCursor,
});
export type FileList = z.infer<typeof FileList>;

export const RecordFileList = FileList.extend({ can: z.array(z.enum(LIST_ACTIONS)) });
export type RecordFileList = z.infer<typeof RecordFileList>;

import { z } from 'zod';
import { FILE_ACTIONS, LIST_ACTIONS } from '../access/file-actions.js';
import { ExternalId } from '../platform/ids.js';
import { MAX_PAGE_SIZE, NextCursor, PageQuery } from '../platform/paging.js';
import { normalize } from '../platform/text.js';
import { holdsHiddenCharacters, MAX_NAME_LENGTH } from './names.js';

export const MAX_DESCRIPTION_LENGTH = 4000;

export const RecordParams = z.object({ id: ExternalId });
export const FileParams = z.object({ id: z.string() });
export const VersionNumber = z.coerce.number().pipe(z.int32());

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

export const PagePosition = PageQuery.extend({
  offset: z.coerce
    .number()
    .pipe(z.int32().min(0))
    .optional()
    .describe('Starts at this position, in place of a cursor.'),
});
export type PagePosition = z.infer<typeof PagePosition>;

export const FileFilter = z.object({
  q: z.string().max(255).optional(),
  category: z.string().optional().describe('Only files of this category; if empty, of none.'),
});
export type FileFilter = z.infer<typeof FileFilter>;

export const ListQuery = PagePosition.extend({
  ...ModeQuery.shape,
  ...FileFilter.shape,
  sort: SortOrder.default('date-newest'),
});

export type ListQuery = z.infer<typeof ListQuery>;

export const LibraryQuery = ListQuery.extend({
  notOn: ExternalId.optional().describe("Leaves out the files in this record's `mode` list."),
});
export type LibraryQuery = z.infer<typeof LibraryQuery>;

export const TrashQuery = PagePosition.extend({
  record: ExternalId.optional().describe("Only this record's files."),
  mode: StorageMode.optional().describe('With `record`: only those of this list.'),
});
export type TrashQuery = z.infer<typeof TrashQuery>;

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
    createdByName: z.string().nullable(),
    hasThumbnail: z.boolean(),
    snippet: z.string().optional().describe("In a search, where the file's text matches."),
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

export const TrashList = FileList.extend({
  files: z.array(FileInfo.extend({ deletedAt: z.string(), purgeAt: z.string() })),
});
export type TrashList = z.infer<typeof TrashList>;

export const DetailChanges = z
  .strictObject({
    name: z.string().describe('What a download is saved as.'),
    title: z
      .string()
      .trim()
      .overwrite(normalize)
      .min(1, 'must not be empty')
      .max(MAX_NAME_LENGTH)
      .refine((title) => !holdsHiddenCharacters(title), 'must not contain control characters')
      .describe('What a list shows.'),
    description: z.string().overwrite(normalize).max(MAX_DESCRIPTION_LENGTH),
  })
  .partial();
export type DetailChanges = z.infer<typeof DetailChanges>;

export const VersionInfo = FileInfo.pick({
  version: true,
  name: true,
  size: true,
  contentType: true,
  createdAt: true,
  createdBy: true,
  createdByName: true,
}).meta({ id: 'FileVersion' });
export type VersionInfo = z.infer<typeof VersionInfo>;

export const Ticket = z.object({
  route: z.string().describe('The path to fetch, below `/api/v1`.'),
  expiresAt: z.string(),
});
export type Ticket = z.infer<typeof Ticket>;

const fileIds = z.array(z.string()).max(MAX_PAGE_SIZE);

export const BulkRequest = z.discriminatedUnion('action', [
  z.object({ action: z.enum(['delete', 'restore']), fileIds }),
  z.object({ action: z.literal('setCategory'), category: z.string().nullable(), fileIds }),
]);
export type BulkRequest = z.infer<typeof BulkRequest>;

export const BulkResult = z.object({
  done: z.array(z.string()),
  refused: z.array(z.object({ id: z.string(), code: z.string(), message: z.string() })),
});
export type BulkResult = z.infer<typeof BulkResult>;

export const Migration = z.object({
  id: z.string(),
  done: z.boolean(),
  failed: z.boolean(),
  total: z.number(),
  migrated: z.number(),
});
export type Migration = z.infer<typeof Migration>;

export const FilesOverview = z.object({
  limits: z.object({
    allowedExtensions: z.array(z.string()).nullable().describe('Null allows all.'),
    excludedExtensions: z.array(z.string()),
    maxFileSize: z.number().nullable().describe('In MB. Null sets no limit.'),
  }),
  categories: z.array(z.object({ name: z.string(), files: z.number() })),
  assignableCategories: z.array(z.object({ name: z.string(), description: z.string() })),
  publicLinks: z.boolean(),
  trashRetentionDays: z.number(),
  migration: z.object({
    files: z.number().describe('How many Standard files the caller could migrate to this list.'),
    runningId: z.string().nullable(),
  }),
});
export type FilesOverview = z.infer<typeof FilesOverview>;

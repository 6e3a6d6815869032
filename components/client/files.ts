import { path, type Abortable, type ApiClient } from './client.js';
import type {
  FileInfo,
  FilePage,
  FileSort,
  FilesOverview,
  RecordFilePage,
  RestrictedFile,
  StorageMode,
} from './file-types.js';

export type * from './file-types.js';

/** One of a record's two lists. */
export interface ListAddress {
  recordId: string;
  /** `Standard` by default. */
  mode?: StorageMode;
}

export interface FileFilter {
  q?: string;
  /** An empty name stands for the files without a category. */
  category?: string;
}

export interface FileQuery extends FileFilter, Abortable {
  sort?: FileSort;
  limit?: number;
  cursor?: string;
  /** Starts at this position, in place of a cursor. */
  offset?: number;
}

export function listFiles(
  client: ApiClient,
  { recordId, mode }: ListAddress,
  { signal, ...query }: FileQuery = {},
): Promise<RecordFilePage> {
  return client.get(path`/records/${recordId}/files`, { query: { mode, ...query }, signal });
}

/** Every file of a list, a page at a time. */
export async function* walkFiles(
  client: ApiClient,
  list: ListAddress,
  query: Omit<FileQuery, 'cursor' | 'offset'> = {},
): AsyncGenerator<FileInfo[]> {
  let cursor: string | undefined;
  do {
    const page = await listFiles(client, list, { limit: 200, ...query, cursor });
    yield page.files;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}

/** Upload limits, categories and whatever else surrounds a list. */
export function getFilesOverview(
  client: ApiClient,
  { recordId, mode }: ListAddress,
  options?: Abortable,
): Promise<FilesOverview> {
  return client.get(path`/records/${recordId}/files-overview`, { ...options, query: { mode } });
}

export function getFile(client: ApiClient, id: string, options?: Abortable): Promise<FileInfo> {
  return client.get(path`/files/${id}`, options);
}

export function editFile(
  client: ApiClient,
  id: string,
  changes: Partial<Pick<FileInfo, 'name' | 'title' | 'description'>>,
): Promise<FileInfo> {
  return client.patch(path`/files/${id}`, { json: changes });
}

export function setFileCategory(
  client: ApiClient,
  id: string,
  category: string | null,
): Promise<RestrictedFile> {
  return client.put(path`/files/${id}/category`, { json: { category } });
}

export function setFilePrivate(
  client: ApiClient,
  id: string,
  isPrivate: boolean,
): Promise<RestrictedFile> {
  return client.put(path`/files/${id}/private`, { json: { private: isPrivate } });
}

/** The files that the caller may attach to a record, without those that are in `list` already. */
export function listLibrary(
  client: ApiClient,
  list?: ListAddress,
  { signal, ...query }: FileQuery = {},
): Promise<FilePage> {
  return client.get('/library', {
    query: { notOn: list?.recordId, mode: list?.mode, ...query },
    signal,
  });
}

export function linkFile(
  client: ApiClient,
  { recordId, mode }: ListAddress,
  id: string,
): Promise<void> {
  return client.put(path`/records/${recordId}/files/${id}`, { query: { mode } });
}

export function unlinkFile(
  client: ApiClient,
  { recordId, mode }: ListAddress,
  id: string,
): Promise<void> {
  return client.delete(path`/records/${recordId}/files/${id}`, { query: { mode } });
}

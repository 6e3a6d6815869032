import { path, type ApiClient } from './client.js';
import type { FileInfo, FilePage, FileQuery, ListAddress } from './files.js';

/** Moves a file to the trash. */
export function deleteFile(client: ApiClient, id: string): Promise<void> {
  return client.delete(path`/files/${id}`);
}

export function restoreFile(client: ApiClient, id: string): Promise<FileInfo> {
  return client.post(path`/files/${id}/restore`);
}

/** What the caller may restore: from one list, or from everywhere. */
export function listTrash(
  client: ApiClient,
  list?: ListAddress,
  { signal, ...query }: Pick<FileQuery, 'limit' | 'cursor' | 'signal'> = {},
): Promise<FilePage> {
  return client.get('/trash', {
    query: { record: list?.recordId, mode: list?.mode, ...query },
    signal,
  });
}

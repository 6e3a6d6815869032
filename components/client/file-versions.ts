import { path, type Abortable, type ApiClient } from './client.js';
import type { FileInfo, FileVersion } from './files.js';

/** Newest first. */
export async function listVersions(
  client: ApiClient,
  id: string,
  options?: Abortable,
): Promise<FileVersion[]> {
  const answer = await client.get<{ versions: FileVersion[] }>(
    path`/files/${id}/versions`,
    options,
  );
  return answer.versions;
}

/** Adds a new version with the content of an old one. */
export function restoreVersion(client: ApiClient, id: string, version: number): Promise<FileInfo> {
  return client.post(path`/files/${id}/versions/${version}/restore`);
}

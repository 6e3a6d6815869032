import { path, type Abortable, type ApiClient } from './client.js';
import type { ArchiveReport, FileFilter, ListAddress, Ticket } from './files.js';

export interface ContentOptions extends Abortable {
  /** The current one by default. */
  version?: number;
}

/** The unread response with a file's bytes, or with the first `length` of them. */
export function readFile(
  client: ApiClient,
  id: string,
  { version, length, signal }: ContentOptions & { length?: number } = {},
): Promise<Response> {
  const headers = length ? { Range: `bytes=0-${length - 1}` } : undefined;
  return client.send('GET', path`/files/${id}/content`, { query: { version }, headers, signal });
}

export async function getThumbnail(
  client: ApiClient,
  id: string,
  options?: Abortable,
): Promise<Blob> {
  return (await client.send('GET', path`/files/${id}/thumbnail`, options)).blob();
}

/** A short-lived URL that a browser can open without a token. Each use is checked afresh. */
export async function ticketUrl(
  client: ApiClient,
  id: string,
  disposition: 'attachment' | 'inline',
  { version, signal }: ContentOptions = {},
): Promise<string> {
  const { route } = await client.post<Ticket>(path`/files/${id}/tickets`, {
    json: { disposition, version },
    signal,
  });
  return client.url(route);
}

export interface ArchiveContents extends FileFilter {
  fileIds?: string[];
  exceptIds?: string[];
}

/** Prepares a ZIP, which a browser then downloads from `url`. */
export async function createArchive(
  client: ApiClient,
  { recordId, mode }: ListAddress,
  contents: ArchiveContents = {},
): Promise<{ id: string; url: string }> {
  const { id, route } = await client.post<Ticket & { id: string }>(
    path`/records/${recordId}/archives`,
    { json: { mode, ...contents } },
  );
  return { id, url: client.url(route) };
}

export function getArchiveReport(
  client: ApiClient,
  id: string,
  options?: Abortable,
): Promise<ArchiveReport> {
  return client.get(path`/archives/${id}`, options);
}

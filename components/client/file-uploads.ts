import { ApiError } from './api-error.js';
import { path, type Abortable, type ApiClient, type Query, type RequestOptions } from './client.js';
import type { FileInfo, ListAddress } from './files.js';

/** What hides a file from its first instant. */
export interface Restriction {
  category?: string;
  private?: boolean;
}

/** A new file in a list, or a new version of a file. */
export type UploadTarget = (ListAddress & Restriction) | { fileId: string };

export interface UploadOptions extends Abortable {
  onProgress?: (bytesSent: number) => void;
}

const BYTES = 'application/octet-stream';

function addressOf(target: UploadTarget, name: string): [route: string, query: Query] {
  if ('fileId' in target) return [path`/files/${target.fileId}/versions`, { name }];
  const { recordId, ...query } = target;
  return [path`/records/${recordId}/files`, { ...query, name }];
}

/** Uploads in one request. */
export function uploadFile(
  client: ApiClient,
  target: UploadTarget,
  name: string,
  body: RequestOptions['body'],
  options?: Abortable,
): Promise<FileInfo> {
  const [route, query] = addressOf(target, name);
  return client.post(route, { ...options, query, body, headers: { 'Content-Type': BYTES } });
}

/** Like {@link uploadFile}, for browsers, where only `XMLHttpRequest` reports progress. */
export function uploadWithProgress(
  client: ApiClient,
  target: UploadTarget,
  file: File,
  { signal, onProgress }: UploadOptions = {},
): Promise<FileInfo> {
  const attempt = (headers: Record<string, string>): Promise<string> =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const request = new XMLHttpRequest();
      request.open('POST', client.url(...addressOf(target, file.name)));
      for (const [name, value] of Object.entries({ ...headers, 'Content-Type': BYTES })) {
        request.setRequestHeader(name, value);
      }
      request.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
      request.onload = () => {
        if (request.status === 201) resolve(request.responseText);
        else reject(ApiError.fromBody(request.status, request.responseText));
      };
      request.onerror = () => reject(ApiError.unreachable(client.server));
      request.onabort = () => reject(signal?.reason);
      signal?.addEventListener('abort', () => request.abort());
      request.send(file);
    });
  return client.authorized(attempt).then(JSON.parse);
}

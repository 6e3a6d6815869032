import { DetailedError, Upload, type HttpRequest, type HttpResponse } from 'tus-js-client';
import { ApiError, hasStatus } from './api-error.js';
import type { ApiClient } from './client.js';
import type { UploadOptions, UploadTarget } from './file-uploads.js';

const CHUNK_SIZE = 16 * 1024 * 1024;
const RETRY_DELAYS = [0, 1000, 3000, 5000, 10_000, 20_000];

/** Where an interrupted upload left off. It outlasts a reload where the page may use storage. */
interface Bookmark {
  read(): string | undefined;
  write(url: string | undefined): void;
}

const unstored = new Map<string, string | undefined>();

/**
 * The key covers the target, so that a restricted upload never continues an open one, and is a
 * digest, so that no file name stays behind on a shared computer.
 */
async function bookmarkFor(...identity: unknown[]): Promise<Bookmark> {
  const text = JSON.stringify(identity);
  try {
    const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
    const key = `fileward-upload:${btoa(String.fromCharCode(...new Uint8Array(digest)))}`;
    localStorage.setItem(key, localStorage.getItem(key) ?? '');
    return {
      read: () => localStorage.getItem(key) || undefined,
      write: (url) => (url ? localStorage.setItem(key, url) : localStorage.removeItem(key)),
    };
  } catch {
    return { read: () => unstored.get(text), write: (url) => unstored.set(text, url) };
  }
}

function toApiError(client: ApiClient, error: Error): Error {
  if (!(error instanceof DetailedError)) return error;
  if (error.causingError instanceof ApiError) return error.causingError;
  const response = error.originalResponse;
  if (!response) return ApiError.unreachable(client.server);
  return ApiError.fromBody(response.getStatus(), response.getBody());
}

/** tus starts over after any failed `HEAD`, though an old token or an outage loses nothing. */
function keepProgress(request: HttpRequest, response: HttpResponse): void {
  const status = response.getStatus();
  if (request.getMethod() === 'HEAD' && (status === 401 || status >= 500)) {
    throw ApiError.fromBody(status, '');
  }
}

/**
 * Uploads in chunks over tus, and resolves with the file's id. Called again for the same file and
 * target, it carries on where it stopped, or starts again if the server has cleaned up since.
 */
export async function uploadResumably(
  client: ApiClient,
  target: UploadTarget,
  file: File,
  { signal, onProgress }: UploadOptions = {},
): Promise<string> {
  const bookmark = await bookmarkFor(
    client.server,
    target,
    file.name,
    file.size,
    file.lastModified,
  );
  const fields = Object.entries({ ...target, name: file.name }).filter(([, value]) => value);

  const attempt = (headers: Record<string, string>): Promise<string> =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const upload = new Upload(file, {
        endpoint: new URL(client.url('/uploads'), location.href).href,
        uploadUrl: bookmark.read(),
        headers,
        metadata: Object.fromEntries(fields.map(([key, value]) => [key, String(value)])),
        chunkSize: CHUNK_SIZE,
        retryDelays: RETRY_DELAYS,
        storeFingerprintForResuming: false,
        onProgress,
        onAfterResponse: keepProgress,
        onUploadUrlAvailable: () => bookmark.write(upload.url ?? undefined),
        onShouldRetry: (error) => {
          const wasCleanedUp =
            error.originalRequest?.getMethod() === 'PATCH' &&
            hasStatus(toApiError(client, error), 404, 410);
          return (
            wasCleanedUp || hasStatus(toApiError(client, error), 0, 409, 423, 500, 502, 503, 504)
          );
        },
        onError: (error) => reject(toApiError(client, error)),
        onSuccess: ({ lastResponse }) => {
          bookmark.write(undefined);
          const id = lastResponse.getHeader('Fileward-File-Id');
          if (id) resolve(id);
          else reject(ApiError.fromBody(lastResponse.getStatus(), ''));
        },
      });
      signal?.addEventListener('abort', () => {
        bookmark.write(undefined);
        // Should the server not hear of it, it sweeps the abandoned bytes in time.
        upload.abort(true).catch(() => undefined);
        reject(signal.reason);
      });
      upload.start();
    });
  return client.authorized(attempt);
}

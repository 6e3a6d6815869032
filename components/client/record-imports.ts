import type {
  ImportOptions,
  ImportPreview,
  ImportProblem,
  RecordImport,
} from '../../server/records/import/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';
import { poll, type PollOptions } from './poll.js';

export type { ImportPreview, ImportProblem, RecordImport };

/** How to read cells that could mean two things. Left out, the file itself must make it clear. */
export interface ReadingOptions {
  decimal?: string;
  dateOrder?: string;
}

export const PREVIEWED_BYTES = 1024 * 1024;

/** Reads the start of a file as an import would. It changes nothing. */
export function previewImport(
  client: ApiClient,
  object: string,
  file: Blob,
  reading: ReadingOptions,
  options?: Abortable,
): Promise<ImportPreview> {
  return client.post(path`/objects/${object}/imports/preview`, {
    ...options,
    query: { ...reading, partial: file.size > PREVIEWED_BYTES || undefined },
    body: file.slice(0, PREVIEWED_BYTES),
  });
}

export function startImport(
  client: ApiClient,
  object: string,
  file: Blob | ReadableStream,
  options: ReadingOptions & Partial<Omit<ImportOptions, keyof ReadingOptions>>,
): Promise<RecordImport> {
  return client.post(path`/objects/${object}/imports`, { query: { ...options }, body: file });
}

/** Resolves once the import is done, whether it succeeded or failed. */
export function pollImport(
  client: ApiClient,
  id: string,
  options?: PollOptions<RecordImport>,
): Promise<RecordImport> {
  const read = (): Promise<RecordImport> =>
    client.get(path`/record-imports/${id}`, { signal: options?.signal });
  return poll(read, ({ done }) => done, options);
}

import type {
  Change,
  DocumentPlan,
  FilesPlan,
  ImportedDocument,
  ImportedUser,
  RolesPreview,
  UserChanges,
} from '../../server/salesforce/schemas.js';
import { path, type Abortable, type ApiClient, type RequestOptions } from './client.js';

export type { Change, RolesPreview, UserChanges };

export const USERS_PER_REQUEST = 500;

interface CsvOptions extends Abortable {
  encoding?: string;
}

function csvRequest(file: File, { encoding, signal }: CsvOptions): RequestOptions {
  return { body: file, query: { name: file.name, encoding: encoding || undefined }, signal };
}

/** The `Role` records that a UserRole.csv stands for. Deploy them to import it. */
export function previewRoles(
  client: ApiClient,
  file: File,
  options: CsvOptions,
): Promise<RolesPreview> {
  return client.post('/imports/roles/preview', csvRequest(file, options));
}

/** The users of a User.csv, and what importing each would change. */
export function previewUsers(
  client: ApiClient,
  file: File,
  options: CsvOptions,
): Promise<UserChanges> {
  return client.post('/imports/users/preview', csvRequest(file, options));
}

/** Imports any number of users, some hundreds at a time. Repeating it is harmless. */
export async function importUsers(
  client: ApiClient,
  users: readonly ImportedUser[],
  { dryRun = false, onProgress }: { dryRun?: boolean; onProgress?: (done: number) => void } = {},
): Promise<UserChanges> {
  const results: UserChanges['users'] = [];
  for (let start = 0; start < users.length; start += USERS_PER_REQUEST) {
    const json = { users: users.slice(start, start + USERS_PER_REQUEST), dryRun };
    results.push(...(await client.post<UserChanges>('/imports/users', { json })).users);
    onProgress?.(results.length);
  }
  return { users: results };
}

/** Announces documents, and learns which of their versions the server still needs. */
export async function planDocuments(
  client: ApiClient,
  documents: ImportedDocument[],
  dryRun: boolean,
): Promise<DocumentPlan[]> {
  return (await client.post<FilesPlan>('/imports/files', { json: { documents, dryRun } }))
    .documents;
}

export function sendVersion(
  client: ApiClient,
  documentId: string,
  versionId: string,
  body: RequestOptions['body'],
): Promise<void> {
  return client.put(path`/imports/files/${documentId}/versions/${versionId}`, { body });
}

export function countChanges(items: readonly { change: Change }[]): Record<Change, number> {
  const counts = { created: 0, updated: 0, unchanged: 0 };
  for (const { change } of items) counts[change]++;
  return counts;
}

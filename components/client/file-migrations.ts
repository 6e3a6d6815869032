import { path, type ApiClient } from './client.js';
import type { Migration } from './files.js';
import { poll, type PollOptions } from './poll.js';

/** Starts moving a record's Standard files to its Isolated list. */
export function startMigration(client: ApiClient, recordId: string): Promise<Migration> {
  return client.post(path`/records/${recordId}/migrations`);
}

/** Resolves once the migration is done, whether it succeeded or failed. */
export function pollMigration(
  client: ApiClient,
  id: string,
  options?: PollOptions<Migration>,
): Promise<Migration> {
  const read = (): Promise<Migration> =>
    client.get(path`/migrations/${id}`, { signal: options?.signal });
  return poll(read, (migration) => migration.done, options);
}

import type { DirectoryUser, UserInput, UserList } from '../../server/identity/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';

export type { DirectoryUser, UserList };

/** One page of the users in the directory and those remembered from tokens. */
export function listUsers(
  client: ApiClient,
  query: { q?: string; limit?: number; cursor?: string },
  options?: Abortable,
): Promise<UserList> {
  return client.get('/users', { ...options, query });
}

export function getUser(
  client: ApiClient,
  id: string,
  options?: Abortable,
): Promise<DirectoryUser> {
  return client.get(path`/users/${id}`, options);
}

/** Creates or replaces a directory user. */
export function putUser(client: ApiClient, id: string, user: UserInput): Promise<DirectoryUser> {
  return client.put(path`/users/${id}`, { json: user });
}

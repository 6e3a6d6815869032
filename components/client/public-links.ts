import type { LinkOptions, NewPublicLink } from '../../server/files/public-links/schemas.js';
import { path, type Abortable, type ApiClient } from './client.js';
import type { PublicLink } from './files.js';

export function createPublicLink(
  client: ApiClient,
  fileId: string,
  options: LinkOptions = {},
): Promise<NewPublicLink> {
  return client.post(path`/files/${fileId}/public-links`, { json: options });
}

/** The links to a file that still work. */
export async function listPublicLinks(
  client: ApiClient,
  fileId: string,
  options?: Abortable,
): Promise<PublicLink[]> {
  const answer = await client.get<{ links: PublicLink[] }>(
    path`/files/${fileId}/public-links`,
    options,
  );
  return answer.links;
}

export function revokePublicLink(client: ApiClient, id: string): Promise<void> {
  return client.delete(path`/public-links/${id}`);
}

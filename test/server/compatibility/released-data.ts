import { createHash } from 'node:crypto';

export const RELEASED_DATA = 'test/fixtures/released-data';

/** A directory user's answer, with a file's bytes as their hash. */
export async function ask(server, user: string, route: string) {
  const headers = route === '/staging' ? { 'Fileward-Stage': 'staging' } : {};
  const { status, body, bytes } = await server
    .client({ sub: user, records: { '*': 'edit' } })
    .get(route, headers);
  const isContent = status === 200 && route.includes('/content');
  return { status, body: isContent ? createHash('sha256').update(bytes).digest('hex') : body };
}

import { ok, record, startTestServer, type Client, type TestServer } from '../../support/server.js';

/** A server on which only the role HR sees the category HR. */
export async function startOffice(options: Parameters<typeof startTestServer>[0] = {}) {
  const server = await startTestServer({
    ...options,
    env: { FILEWARD_LOG_LEVEL: 'silent', ...options.env },
  });
  await server.admin.deploy([
    record('Role', 'HR'),
    record('VisibilityRule', 'HR', { category: 'HR', permittedRoles: ['HR'] }),
  ]);
  return {
    ...server,
    clerk: server.as('clerk'),
    hr: server.as('hr', { role: 'HR' }),
    restrict: async ({ id }: { id: string }) =>
      ok(await server.admin.put(`/files/${id}/category`, { category: 'HR' })),
  };
}

export type Office = Awaited<ReturnType<typeof startOffice>>;

export async function listed(client: Client, recordId: string, query = {}) {
  const search = new URLSearchParams({ mode: 'Isolated', sort: 'name-az', ...query });
  return ok(await client.get(`/records/${recordId}/files?${search}`));
}

export async function blobKeys({ services }: TestServer, folder: string) {
  const keys = [];
  for await (const { key } of services.blobs.list(folder)) keys.push(key);
  return keys;
}

export async function blobKeyOf({ services }: TestServer, { id }: { id: string }) {
  const versions = services.db.selectFrom('file_versions').select('blob_key');
  return (await versions.where('file_id', '=', id).executeTakeFirstOrThrow()).blob_key;
}

/** Runs a recurring job now. */
export async function runJob({ services }: TestServer, id: string) {
  await services.jobs.drain();
  await services.db.updateTable('jobs').set({ due_at: 0 }).where('id', '=', id).execute();
  await services.jobs.drain();
}

/** The store's `list`, as it will be a day from now. */
export function listAsOld({ services: { blobs } }: TestServer) {
  const list = blobs.list.bind(blobs);
  return async function* (folder: string) {
    for await (const blob of list(folder)) {
      yield { ...blob, modifiedAt: new Date(+blob.modifiedAt - 24 * 60 * 60 * 1000) };
    }
  };
}

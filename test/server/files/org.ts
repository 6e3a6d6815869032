import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { ok, record, startTestServer, type Client, type TestServer } from '../../support/server.js';

export const MEDICAL = 'Medical Records';

/** Only doctors see medical records. */
const RULES = [
  record('Role', 'Doctor'),
  record('Role', 'Clerk'),
  record('VisibilityRule', 'Medical', {
    category: MEDICAL,
    permittedRoles: ['Doctor'],
    description: 'Findings',
  }),
];

export const settings = (fields: object) => record('Settings', 'Org', fields);

async function startOrg(options: Parameters<typeof startTestServer>[0]) {
  const server = await startTestServer(options);
  await server.admin.deploy(RULES);
  return {
    server,
    admin: server.admin,
    doctor: server.as('doctor', { role: 'Doctor', name: 'Doctor on call' }),
    clerk: server.as('clerk', { role: 'Clerk' }),
    reader: server.as('reader', { role: 'Clerk', records: { '*': 'read' } }),
    /** Has no token. */
    visitor: server.client(),
  };
}

/** One server for a whole test file, whose tests each keep to records of their own. */
export function useOrg(options: Parameters<typeof startTestServer>[0] = {}) {
  const org = {} as Awaited<ReturnType<typeof startOrg>>;
  before(async () => Object.assign(org, await startOrg(options)));
  after(() => org.server.close());
  return org;
}

export async function list(user: Client, recordId: string, query = {}) {
  const search = new URLSearchParams({ mode: 'Isolated', ...query });
  return ok(await user.get(`/records/${recordId}/files?${search}`));
}

export const namesIn = (page: { files: { name: string }[] }) => page.files.map(({ name }) => name);

export async function ticketFor(user: Client, fileId: string, body = {}): Promise<string> {
  return ok(await user.post(`/files/${fileId}/tickets`, body), 201).route;
}

export async function blobKeys({ services }: TestServer) {
  const keys = [];
  for await (const { key } of services.blobs.list('files')) keys.push(key);
  return keys.sort();
}

/** Runs a recurring job now. */
export async function runJob({ services }: TestServer, kind: string) {
  await services.jobs.drain();
  await services.db.updateTable('jobs').set({ due_at: 0 }).where('kind', '=', kind).execute();
  await services.jobs.drain();
}

export async function until(condition: () => Promise<boolean>) {
  const deadline = performance.now() + 30_000;
  while (!(await condition())) {
    assert.ok(performance.now() < deadline, `Still false: ${condition}`);
    await setTimeout(5);
  }
}

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { withInstallation } from '../../server/operations/installation.js';
import { verifyStorage } from '../../server/operations/verify.js';
import { readConfig } from '../../server/platform/config.js';
import { spawnServer } from '../support/process.js';
import { startS3 } from '../support/s3.js';
import { apiClient, createStorage, POSTGRES_URL, userClaims } from '../support/server.js';

export async function until<Value>(what: string, read: () => Promise<Value>): Promise<Value> {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(10)) {
    const value = await read();
    if (value) return value;
  }
  assert.fail(`Gave up waiting for ${what}.`);
}

/** One installation, and the server processes on it. On PostgreSQL its blobs are in S3. */
export async function createCluster(test) {
  const storage = await createStorage();
  const s3 = POSTGRES_URL ? await startS3() : undefined;
  const env = { ...storage.env, FILEWARD_BLOB_URL: s3?.url, PGAPPNAME: storage.dataDir };
  const running = new Set<ReturnType<typeof spawnServer>>();
  test.after(async () => {
    await Promise.all([...running].map((server) => server.stop()));
    await Promise.all([storage.remove(), s3?.stop()]);
  });

  function spawn() {
    const server = spawnServer(storage.dataDir, env);
    running.add(server);
    return server;
  }

  const inspect = (work) => withInstallation(readConfig({ dataDir: storage.dataDir, env }), work);

  return {
    dataDir: storage.dataDir,
    spawn,
    inspect,
    async start() {
      const server = await spawn().listening();
      const as = (sub: string, claims = {}) =>
        apiClient((path, init) => fetch(server.url + path, init), userClaims(sub, claims));
      const permissionSets = ['Administrator', 'Manage_Categories'];
      return { ...server, as, admin: as('admin', { permissionSets, appRoles: { Sales: 'Rep' } }) };
    },
    /** The kinds of job that some node holds, or held when it died. */
    leasedJobs: async (): Promise<{ kind: string; lease: string }[]> =>
      inspect(({ db }) =>
        db.selectFrom('jobs').select(['kind', 'lease']).where('lease', 'is not', null).execute(),
      ),
    /** Skips the seconds for which a dead node's leases would last. */
    expireLeases: () =>
      inspect(({ db }) =>
        db.updateTable('jobs').set({ due_at: 0 }).where('lease', 'is not', null).execute(),
      ),
    async assertVerifies() {
      assert.deepEqual((await inspect(verifyStorage)).problems, []);
    },
  };
}

export type Node = Awaited<ReturnType<Awaited<ReturnType<typeof createCluster>>['start']>>;

import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { createFileward } from '../../server/fileward.js';
import { listen } from '../../server/http/listen.js';
import { signToken } from '../../server/identity/sign-token.js';

export const SECRET = 'a secret that only these tests ever use';

/** Set it to run the server tests on PostgreSQL. Each server then gets a schema of its own. */
export const POSTGRES_URL = process.env.FILEWARD_TEST_DATABASE_URL;

async function onPostgres(statement: string) {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty data folder and database, as the settings that select them. */
export async function createStorage() {
  const dataDir = await mkdtemp(join(tmpdir(), 'fileward-test-'));
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  const env: Record<string, string> = {
    FILEWARD_TOKEN_SECRET: SECRET,
    FILEWARD_LOG_LEVEL: 'error',
  };
  if (POSTGRES_URL) {
    await onPostgres(`create schema ${schema}`);
    const url = new URL(POSTGRES_URL);
    url.searchParams.set('options', `-c search_path=${schema}`);
    env.FILEWARD_DATABASE_URL = url.href;
  }
  async function remove() {
    if (POSTGRES_URL) await onPostgres(`drop schema ${schema} cascade`);
    await rm(dataDir, { recursive: true, force: true });
  }
  return { dataDir, env, remove };
}

export type Storage = Awaited<ReturnType<typeof createStorage>>;
type Fetch = (path: string, init: RequestInit) => Response | Promise<Response>;

/** Calls the API as one user. Each call gives `{status, headers, body}`, and never throws. */
export function apiClient(send: Fetch, claims?: object, extraHeaders = {}) {
  const token = claims && signToken(claims as never, { secret: SECRET, expiresInSeconds: 3600 });

  /** An object is sent as JSON, and text, bytes or a stream as they are. */
  async function request(method: string, route: string, body?: unknown, headers = {}) {
    const isRaw =
      typeof body !== 'object' || body instanceof Uint8Array || body instanceof ReadableStream;
    const response = await send(`/api/v1${route}`, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      duplex: 'half',
      headers: {
        ...(token && { Authorization: `Bearer ${await token}` }),
        ...(!isRaw && { 'Content-Type': 'application/json' }),
        ...extraHeaders,
        ...headers,
      },
    } as RequestInit);
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
    const parsed = isJson && bytes.length > 0 ? JSON.parse(bytes.toString()) : bytes.toString();
    return { status: response.status, headers: response.headers, body: parsed, bytes };
  }

  async function settled(accepted: Awaited<ReturnType<typeof request>>) {
    let deployment = ok(accepted, 202);
    while (!deployment.done) {
      await new Promise((resolve) => setTimeout(resolve, 2));
      deployment = ok(await request('GET', `/deployments/${deployment.id}`));
    }
    return deployment;
  }

  const tryDeploy = async (records: object[], rest = {}) =>
    settled(await request('POST', '/deployments', { records, ...rest }));

  return {
    token,
    request,
    get: (route: string, headers = {}) => request('GET', route, undefined, headers),
    post: (route: string, body?: unknown, headers = {}) => request('POST', route, body, headers),
    put: (route: string, body?: unknown) => request('PUT', route, body),
    patch: (route: string, body?: unknown) => request('PATCH', route, body),
    delete: (route: string) => request('DELETE', route),
    withHeaders: (headers: object) => apiClient(send, claims, { ...extraHeaders, ...headers }),
    /** Waits for the deployment that a 202 describes, however it ends. */
    settled,
    tryDeploy,
    async deploy(records: object[], rest = {}) {
      const deployment = await tryDeploy(records, rest);
      assert.deepEqual(deployment.failures, []);
      return deployment;
    },
    /** Uploads to an Isolated list unless `query` says otherwise, and returns the file. */
    async upload(recordId: string, name: string, query = {}, content: string | Uint8Array = name) {
      const search = new URLSearchParams({ mode: 'Isolated', name, ...query });
      return ok(
        await request('POST', `/records/${encodeURIComponent(recordId)}/files?${search}`, content),
        201,
      );
    },
  };
}

export type Client = ReturnType<typeof apiClient>;
type Answer = { status: number; body: ReturnType<typeof JSON.parse> };

/** The body of an answer that must have succeeded. */
export function ok(answer: Answer, status?: number) {
  const fits = status ? answer.status === status : answer.status < 300;
  assert.ok(fits, `Got ${answer.status}: ${JSON.stringify(answer.body)}`);
  return answer.body;
}

export function assertError(answer: Answer, status: number, code?: string, message?: RegExp) {
  assert.equal(answer.status, status, JSON.stringify(answer.body));
  if (code) assert.equal(answer.body.error.code, code);
  if (message) assert.match(answer.body.error.message, message);
}

export const record = (type: string, name: string, fields = {}) => ({
  type,
  name,
  label: name,
  fields,
});

/** The claims of a user with `Fileward_User`, the given sets, and edit on every host record. */
export function userClaims(sub: string, { permissionSets = [] as string[], ...claims } = {}) {
  return {
    sub,
    records: { '*': 'edit' },
    permissionSets: ['Fileward_User', ...permissionSets],
    ...claims,
  };
}

interface ServerOptions {
  env?: Record<string, string>;
  demo?: boolean;
  /** Storage that outlives this server, for a restart or a second node. */
  storage?: Storage;
  /** Goes through a real socket instead of calling the app. */
  listening?: boolean;
}

export async function startTestServer({ env, demo, storage, listening }: ServerOptions = {}) {
  const used = storage ?? (await createStorage());
  const fileward = await createFileward({
    dataDir: used.dataDir,
    demo,
    env: { ...used.env, ...env },
  }).catch(async (error) => {
    if (!storage) await used.remove();
    throw error;
  });
  const listener = listening
    ? await listen(fileward.app, { host: '127.0.0.1', port: 0 })
    : undefined;
  const send: Fetch = listener
    ? (path, init) => fetch(listener.url + path, init)
    : fileward.app.request;
  const as = (sub: string, claims = {}) => apiClient(send, userClaims(sub, claims));
  return {
    ...fileward,
    dataDir: used.dataDir,
    url: listener?.url,
    as,
    /** With exactly these claims, or with no token. */
    client: (claims?: object) => apiClient(send, claims),
    admin: as('admin', { permissionSets: ['Administrator', 'Manage_Categories'] }),
    async close() {
      await Promise.all([fileward.stop(), listener?.close(0)]);
      await fileward.close();
      if (!storage) await used.remove();
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

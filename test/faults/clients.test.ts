import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { after, before, it } from 'node:test';
import { listen } from '../../server/http/listen.js';
import { ok, startTestServer } from '../support/server.js';
import { until } from './cluster.js';

const LARGE = Buffer.alloc(32 << 20);

let server, listener;
/** Counts, since a blob may be opened and closed between two looks. */
let [opened, closed] = [0, 0];

before(async () => {
  server = await startTestServer();
  listener = await listen(server.app, { host: '127.0.0.1', port: 0, stalledClientMs: 1500 });
  const { blobs } = server.services;
  const [read, put] = [blobs.read.bind(blobs), blobs.put.bind(blobs)];
  blobs.read = async (...args) => {
    const stream = await read(...args);
    opened++;
    return stream.on('close', () => closed++);
  };
  blobs.put = (...args) => {
    opened++;
    return put(...args).finally(() => closed++);
  };
});
after(() => listener.close(0).then(server.close));

async function open(method, route, headers = {}) {
  const Authorization = `Bearer ${await server.admin.token}`;
  return request(`${listener.url}/api/v1${route}`, {
    method,
    headers: { Authorization, ...headers },
  }).on('error', () => {});
}

async function storedBlobs() {
  const keys = [];
  for await (const { key } of server.services.blobs.list('files')) keys.push(key);
  return keys;
}

const ENDINGS = { drops: (connection) => connection.destroy(), stalls: () => {} };

for (const [ending, end] of Object.entries(ENDINGS)) {
  for (const [framing, headers] of Object.entries({
    'of a stated length': { 'Content-Length': 1 << 20 },
    chunked: {},
  })) {
    it(`keeps nothing of an upload, ${framing}, whose client ${ending}`, async () => {
      const [before, openedBefore] = [await storedBlobs(), opened];
      const upload = await open('POST', '/records/cut/files?name=half.bin', headers);
      upload.write(Buffer.alloc(100_000));
      await until('the upload to begin', async () => opened > openedBefore);
      end(upload);
      await until('the upload to be given up', async () => closed === opened);
      assert.equal(ok(await server.admin.get('/records/cut/files')).total, 0);
      assert.deepEqual(await storedBlobs(), before);
    });
  }

  for (const door of ['download', 'ZIP']) {
    it(`lets go of a ${door} whose client ${ending}`, async () => {
      const { id } = await server.admin.upload(
        `${ending}-${door}`,
        'large.bin',
        { mode: 'Standard' },
        LARGE,
      );
      const route =
        door === 'ZIP' ? `/records/${ending}-${door}/files.zip` : `/files/${id}/content`;
      const openedBefore = opened;
      const download = (await open('GET', route)).end();
      const [response] = await once(download, 'response');
      response.on('error', () => {});
      await until('the file to be opened', async () => opened > openedBefore);
      end(download);
      await until('the file to be closed', async () => closed === opened);
      download.destroy();
    });
  }
}

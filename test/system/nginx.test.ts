import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Upload } from 'tus-js-client';
import * as api from '../../components/client/index.js';
import { launchBrowser, openPage, signToken, startServer } from '../support/e2e.js';

const CONTENT = randomBytes(3_000_000);
const ADMIN = {
  sub: 'u-1',
  permissionSets: ['Fileward_User', 'Administrator'],
  records: { '*': 'edit' },
};

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

let server, nginx, url, client;
before(async () => {
  const port = await freePort();
  url = `http://127.0.0.1:${port}/files`;
  server = await startServer({ env: { FILEWARD_PUBLIC_URL: url } });
  const documented = (await readFile('docs/nginx.conf', 'utf8')).replace(
    'http://127.0.0.1:4600',
    server.url,
  );
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path .;`,
  );
  const config = `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
    http { access_log off; ${temporary.join(' ')} server { listen 127.0.0.1:${port}; ${documented} } }`;
  await writeFile(join(server.data, 'nginx.conf'), config);
  nginx = spawn('nginx', ['-p', server.data, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  await once(nginx, 'spawn');
  while (!(await fetch(`${url}/readyz`).catch(() => undefined))?.ok) {
    assert.equal(nginx.exitCode, null);
    await setTimeout(20);
  }
  client = new api.ApiClient({ server: url, token: await signToken(ADMIN) });
});
after(async () => {
  nginx?.kill();
  await server.stop();
});

const bytesAt = async (address, init?) =>
  Buffer.from(await (await fetch(address, init)).arrayBuffer());

it('passes ids, names, tickets and ranges through unchanged', async () => {
  const list = { recordId: 'eu/2026?#1 %' };
  const { id } = await api.uploadFile(client, list, 'a&b=ü.bin', CONTENT);
  assert.deepEqual(
    (await api.listFiles(server.clientFor(ADMIN), list)).files.map(({ name }) => name),
    ['a&b=ü.bin'],
  );
  const ticket = await api.ticketUrl(client, id, 'attachment');
  assert.ok(CONTENT.equals(await bytesAt(ticket)));
  assert.deepEqual(
    await bytesAt(ticket, { headers: { Range: 'bytes=5-9' } }),
    CONTENT.subarray(5, 10),
  );
});

it('keeps resumable uploads and public links on the sub-path', async () => {
  const headers = await client.headers();
  const id = await new Promise((resolve, reject) => {
    new Upload(CONTENT, {
      endpoint: client.url('/uploads'),
      headers,
      metadata: { recordId: 'acct', name: 'large.bin' },
      chunkSize: 2_000_000,
      onError: reject,
      onSuccess: ({ lastResponse }) => resolve(lastResponse.getHeader('Fileward-File-Id')),
    }).start();
  });
  const link = await api.createPublicLink(client, id);
  assert.ok(link.url.startsWith(`${url}/`), link.url);
  assert.ok(CONTENT.equals(await bytesAt(link.downloadUrl)));
});

it('serves the console, which asks for nothing outside the sub-path', async (test) => {
  const browser = await launchBrowser();
  test.after(() => browser.close());
  const { page, problems } = await openPage(browser);
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(url)) problems.push(request.url());
  });
  await page.goto(url);
  await page.getByText('.pdf').first().waitFor();
  assert.deepEqual(problems, []);
});

import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { after, before, it } from 'node:test';
import { Upload } from 'tus-js-client';
import * as api from '../../components/client/index.js';
import { freePort, startNginx } from '../../scripts/nginx.js';
import { launchBrowser, openPage, signToken, startServer } from '../support/e2e.js';

const CONTENT = randomBytes(3_000_000);
const ADMIN = {
  sub: 'u-1',
  permissionSets: ['Fileward_User', 'Administrator'],
  records: { '*': 'edit' },
};

let server, stopNginx, url, client;
before(async () => {
  const port = await freePort();
  url = `http://127.0.0.1:${port}/files`;
  server = await startServer({ env: { FILEWARD_PUBLIC_URL: url } });
  const documented = (await readFile('docs/nginx.conf', 'utf8')).replace(
    'http://127.0.0.1:4600',
    server.url,
  );
  stopNginx = await startNginx(server.data, port, documented);
  client = new api.ApiClient({ server: url, token: await signToken(ADMIN) });
});
after(async () => {
  stopNginx?.();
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
  await api.deployAndWait(client, {
    records: [{ type: 'Settings', name: 'Org', fields: { publicLinks: true } }],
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

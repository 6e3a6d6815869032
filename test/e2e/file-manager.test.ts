import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { deployAndWait } from '../../components/client/deployments.js';
import { png } from '../../server/demo/documents.js';
import {
  expectAccessible,
  launchBrowser,
  openPage,
  signToken,
  startServer,
  type RunningServer,
} from '../support/e2e.js';

const FIRST_PAINT_BUDGET = 50_000;
const ADMIN = {
  sub: 'admin',
  permissionSets: ['Fileward_User', 'Administrator', 'Manage_Categories'],
  records: { '*': 'edit' },
};

let server: RunningServer;
let browser: Browser;
let hostUrl: string;

/** A record page on another origin, under the policy that the manual gives. */
const host = createServer(async (request, response) => {
  const { url } = server;
  response.writeHead(200, {
    'Content-Type': 'text/html',
    'Content-Security-Policy': `default-src 'none'; ${['script', 'connect', 'img', 'media', 'frame'].map((kind) => `${kind}-src ${url}`).join('; ')}`,
  });
  response.end(`<!doctype html><html lang="en"><title>Claim</title><main><h1>Claim</h1>
    <script type="module" src="${url}/elements/fileward.js"></script>
    <fileward-files server="${url}" token="${await signToken(ADMIN)}" record-id="${request.url.slice(1)}" storage-mode="Isolated"></fileward-files></main>`);
});

before(async () => {
  await once(host.listen(0, '127.0.0.1'), 'listening');
  hostUrl = `http://localhost:${(host.address() as AddressInfo).port}`;
  [server, browser] = await Promise.all([
    startServer({ demo: false, env: { FILEWARD_ALLOWED_ORIGINS: hostUrl } }),
    launchBrowser(),
  ]);
  const records = [{ type: 'Settings', name: 'Org', label: 'Org', fields: { publicLinks: true } }];
  assert.ok((await deployAndWait(server.clientFor(ADMIN), { records })).success);
});

after(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  host.close();
});

async function openRecord(id: string) {
  const { page, problems } = await openPage(browser);
  await page.goto(`${hostUrl}/${id}`);
  await page.getByText('No files yet').waitFor();
  return { page, problems };
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const counts = (page: Page, total: number) =>
  page.getByRole('heading', { name: `Files (${total})` }).waitFor();
const named = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

async function act(page: Page, title: string | null, item: string) {
  await button(page, title ? `Actions for ${title}` : 'More actions').click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

async function pick(page: Page, open: () => Promise<void>, ...files: ReturnType<typeof named>[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()]);
  await chooser.setFiles(files);
}

const upload = (page: Page, ...files: ReturnType<typeof named>[]) =>
  pick(page, () => button(page, 'Upload Files').click(), ...files);

async function downloaded(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return {
    name: download.suggestedFilename(),
    bytes: await buffer(await download.createReadStream()),
  };
}

test('the first paint needs at most 50 KB of gzipped script', async (context) => {
  await server
    .clientFor(ADMIN)
    .post('/records/budget/files?mode=Isolated&name=note.txt', { body: 'a' });
  const { page } = await openPage(browser);
  const scripts: string[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.url()));
  await page.goto(`${hostUrl}/budget`);
  await counts(page, 1);
  await page.close();
  let size = 0;
  for (const url of scripts) size += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  context.diagnostic(`${size} bytes in ${scripts.length} scripts`);
  assert.ok(size > 0 && size <= FIRST_PAINT_BUDGET, `${size} bytes`);
});

test('a file is uploaded, revised, shared, deleted and restored', async () => {
  const { page, problems } = await openRecord('life');
  const title = "Owner's copy, 100% final.txt";
  await upload(page, named(title, 'First draft'));
  const first = await downloaded(page, () => act(page, title, 'Download'));
  assert.deepEqual([first.name, String(first.bytes)], [title, 'First draft']);

  await pick(page, () => act(page, title, 'Upload New Version'), named(title, 'The second draft'));
  await page.locator('[part=file]', { hasText: '16 bytes' }).waitFor();
  await act(page, title, 'Version History');
  await button(page, 'Restore version 1').click();
  await page.getByText('Version 3', { exact: true }).waitFor();
  await button(page, 'Done').click();
  await button(page, title).click();
  await page.getByText('First draft').waitFor();
  await page.keyboard.press('Escape');

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await act(page, title, 'Public Link');
  await button(page, 'Create and Copy Link').click();
  await page.getByText('The link was copied.').waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal((await fetch(link)).status, 200);
  await button(page, 'Revoke').click();
  await page.getByText('The link no longer works.').waitFor();
  assert.equal((await fetch(link)).status, 404);
  await button(page, 'Done').click();

  await act(page, title, 'Delete');
  await button(page, 'Delete').click();
  await counts(page, 0);
  await act(page, null, 'Trash');
  await button(page, `Restore ${title}`).click();
  await page.getByText('The trash is empty').waitFor();
  await button(page, 'Done').click();
  await counts(page, 1);
  await expectAccessible(page);
  assert.deepEqual(problems, []);
  await page.close();
});

test('pictures have thumbnails and previews, and the list downloads as a ZIP', async () => {
  const { page, problems } = await openRecord('pictures');
  const picture = await png('<svg xmlns="http://www.w3.org/2000/svg" width="64" height="48"/>');
  await upload(page, named('Roof.png', picture), named('見積書.txt', ''));
  await counts(page, 2);
  await button(page, 'Show as tiles').click();
  await page.locator('fileward-thumbnail canvas').waitFor();
  await button(page, 'Roof.png').click();
  const width = await page
    .getByRole('img', { name: 'Roof.png' })
    .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth));
  assert.equal(width, 64);
  await page.keyboard.press('Escape');

  const { bytes } = await downloaded(page, () => act(page, null, 'Download All'));
  assert.ok(bytes.includes('Roof.png') && bytes.includes('見積書.txt'));
  assert.deepEqual(problems, []);
  await page.close();
});

test('a dropped folder brings every file in it and below it, and no clutter', async () => {
  const { page, problems } = await openRecord('folder');
  const folder = join(server.data, 'Claim');
  await mkdir(join(folder, 'Photos', 'Empty'), { recursive: true });
  // More than the hundred that a browser reads from a folder at a time.
  const photos = Array.from({ length: 101 }, (_, index) => `Photo ${index}.bin`);
  const paths = ['.DS_Store', 'Form.bin', ...photos.map((name) => join('Photos', name))];
  await Promise.all(paths.map((path) => writeFile(join(folder, path), path)));

  const { x, y } = await page.getByText('No files yet').boundingBox();
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  const devTools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devTools.send('Input.dispatchDragEvent', { type, x, y, data });
  }
  await counts(page, 102);
  const query = { mode: 'Isolated', sort: 'name-az', limit: 200 };
  const { files } = await server.clientFor(ADMIN).get('/records/folder/files', { query });
  assert.deepEqual(
    files.map(({ name }) => name),
    ['Form.bin', ...photos],
  );
  assert.deepEqual(problems, []);
  await page.close();
});

test('a large private upload carries on where its connection broke', async () => {
  const { page, problems } = await openRecord('large');
  const chunk = 16 * 1024 * 1024;
  const content = randomBytes(chunk + 1000);
  await page.evaluate((offset) => {
    const { setRequestHeader } = XMLHttpRequest.prototype;
    const offsets: string[] = [];
    Object.assign(window, { offsets });
    XMLHttpRequest.prototype.setRequestHeader = function (name, value) {
      setRequestHeader.call(this, name, value);
      if (name !== 'Upload-Offset') return;
      if (value === offset && !offsets.includes(value))
        this.send = () => this.dispatchEvent(new ProgressEvent('error'));
      offsets.push(value);
    };
  }, String(chunk));
  await page.getByLabel('Private', { exact: true }).check();
  const source = join(server.data, 'Survey.bin');
  await writeFile(source, content);
  await page.locator('#picker').setInputFiles(source);
  await page.getByRole('img', { name: 'Private' }).waitFor();
  assert.deepEqual(await page.evaluate('offsets.map(Number)'), [0, chunk, chunk]);
  assert.ok(
    content.equals((await downloaded(page, () => act(page, 'Survey.bin', 'Download'))).bytes),
  );
  assert.deepEqual(problems, []);
  await page.close();
});

test('Standard files are migrated, removed, added again, and deleted together', async () => {
  for (const name of ['a.txt', 'b.txt'])
    await server.clientFor(ADMIN).post('/records/old/files', { query: { name }, body: name });
  const { page, problems } = await openRecord('old');
  await button(page, 'Migrate Existing Files').click();
  await button(page, 'Cancel').waitFor();
  await page.keyboard.press('Enter');
  await page.getByRole('region').getByText('2 files were migrated.').waitFor();

  await act(page, 'a.txt', 'Remove from Record');
  await button(page, 'Remove').click();
  await counts(page, 1);
  await act(page, null, 'Add from Library');
  await button(page, 'Add a.txt').click();
  await page.getByText('“a.txt” was added.').waitFor();
  await button(page, 'Done').click();

  await act(page, null, 'Select all');
  await button(page, 'Delete').click();
  await page.getByRole('dialog').waitFor();
  await button(page, 'Delete').last().click();
  await counts(page, 0);
  await page.locator('.toast', { hasText: '2 files were moved' }).getByText('Undo').click();
  await counts(page, 2);
  assert.deepEqual(problems, []);
  await page.close();
});

import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import sharp from 'sharp';
import { assertError, ok } from '../../support/server.js';
import { blobKeys, listAsOld, runJob, startOffice, type Office } from './setup.js';

let office: Office;
before(async () => (office = await startOffice()));
after(() => office.close());

const picture = (width: number, height: number) =>
  sharp({ create: { width, height, channels: 3, background: 'teal' } });

const thumbnail = ({ id }, headers = {}, client = office.clerk) =>
  client.get(`/files/${id}/thumbnail`, headers);

async function shapeOf(file) {
  const answer = await thumbnail(file);
  ok(answer, 200);
  assert.equal(answer.headers.get('Content-Type'), 'image/webp');
  const { width, height, exif } = await sharp(answer.bytes).metadata();
  assert.equal(exif, undefined);
  return [width, height];
}

it('shrinks each kind of image, and turns a photo upright', async () => {
  for (const format of ['png', 'jpeg', 'gif', 'webp', 'tiff', 'avif'] as const) {
    const bytes = await picture(800, 40).toFormat(format).toBuffer();
    const file = await office.clerk.upload('r', `a.${format.toUpperCase()}`, {}, bytes);
    assert.equal(file.hasThumbnail, true);
    assert.deepEqual(await shapeOf(file), [400, 20], format);
  }
  const sideways = await picture(60, 20).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  assert.deepEqual(await shapeOf(await office.clerk.upload('r', 'a.jpg', {}, sideways)), [20, 60]);
});

it('has none for other files, damaged images, SVG by any name, or too many pixels', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const contents = {
    'a.txt': 'text',
    'a.svg': svg,
    'svg.png': svg,
    'empty.png': '',
    'cut.png': (await picture(300, 300).png().toBuffer()).subarray(0, 100),
    'vast.png': await picture(8001, 8000).toColourspace('b-w').png().toBuffer(),
  };
  for (const [name, content] of Object.entries(contents)) {
    const file = await office.clerk.upload('r', name, {}, content);
    assertError(await thumbnail(file), 404, 'no_thumbnail');
  }
});

it('is made once, again when its blob is lost, and anew for a new version', async (t) => {
  const { blobs } = office.services;
  const file = await office.clerk.upload('r', 'a.png', {}, await picture(9, 9).png().toBuffer());
  const put = t.mock.method(blobs, 'put');
  await Promise.all([shapeOf(file), shapeOf(file), shapeOf(file)]);
  assert.equal(put.mock.callCount(), 1);
  await blobs.delete(put.mock.calls[0].arguments[0]);
  assert.deepEqual(await shapeOf(file), [9, 9]);
  const outdated = put.mock.calls[1].arguments[0];

  ok(await office.clerk.post(`/files/${file.id}/versions`, await picture(7, 5).png().toBuffer()));
  assert.deepEqual(await shapeOf(file), [7, 5]);
  const kept = (await blobKeys(office, 'thumbnails')).filter((key) => key !== outdated);
  t.mock.method(blobs, 'list', listAsOld(office));
  await runJob(office, 'thumbnails.sweep');
  assert.deepEqual((await blobKeys(office, 'thumbnails')).sort(), kept.sort());
});

it('is gone for a user who had it, once the file is restricted', async () => {
  const file = await office.clerk.upload('r', 'a.png', {}, await picture(9, 9).png().toBuffer());
  const { headers } = await thumbnail(file);
  assert.equal(headers.get('Cache-Control'), 'private, no-cache');
  const cached = { 'If-None-Match': headers.get('ETag') };
  assert.equal((await thumbnail(file, cached)).status, 304);
  await office.restrict(file);
  const { body } = await thumbnail({ id: 'never' });
  for (const answer of [await thumbnail(file), await thumbnail(file, cached)]) {
    assert.deepEqual([answer.status, answer.body], [404, body]);
  }
  ok(await thumbnail(file, {}, office.hr));
});

import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { openBlobStore, s3Settings } from '../../server/platform/blobs/open.js';
import { S3Client } from '../../server/platform/blobs/s3-client.js';
import { partSize } from '../../server/platform/blobs/s3-store.js';
import { MissingBlobError } from '../../server/platform/blobs/store.js';
import { readConfig } from '../../server/platform/config.js';
import { REAL_S3_URL, startS3 } from '../support/s3.js';

const MiB = 1024 * 1024;
const open = (url: string) =>
  openBlobStore(readConfig({ dataDir: '.', env: { FILEWARD_BLOB_URL: url } }));

async function keysIn(store, folder: string) {
  const keys = [];
  for await (const { key } of store.list(folder)) keys.push(key);
  return keys.sort();
}

async function* failingAfter(bytes: number) {
  yield Buffer.alloc(bytes);
  throw new Error('dropped');
}

const STORES = {
  async 'a folder'() {
    const folder = await mkdtemp(join(tmpdir(), 'fileward-blobs-'));
    return { url: `file://${folder}`, stop: () => rm(folder, { recursive: true }) };
  },
  S3: startS3,
};

for (const [name, start] of Object.entries(STORES)) {
  describe(`blobs in ${name}`, () => {
    let backing, store;
    before(async () => (store = await open((backing = await start()).url)));
    after(() => backing.stop());

    for (const size of [0, 10, 8 * MiB, 17 * MiB]) {
      it(`gives back ${size} bytes, whole and by range`, async () => {
        const bytes = randomBytes(size);
        await store.put(`files/size-${size}`, [bytes.subarray(0, 3), bytes.subarray(3)]);
        assert.ok(bytes.equals(await buffer(await store.read(`files/size-${size}`))));
        if (size === 0) return;
        const range = await buffer(await store.read(`files/size-${size}`, { start: 2, end: 5 }));
        assert.deepEqual(range, bytes.subarray(2, 6));
      });
    }

    it('keeps nothing of a stream that fails', async () => {
      await assert.rejects(store.put('broken/a', failingAfter(100)), /dropped/);
      assert.deepEqual(await keysIn(store, 'broken'), []);
    });

    it('lists one folder, deletes twice, and then reports the blob missing', async () => {
      for (const key of ['some/a', 'some/b', 'something/c'])
        await store.put(key, [Buffer.from(key)]);
      await store.delete('some/a');
      await store.delete('some/a');
      assert.deepEqual(await keysIn(store, 'some'), ['some/b']);
      await assert.rejects(store.read('some/a'), MissingBlobError);
    });
  });
}

describe('a real S3 store', { skip: !REAL_S3_URL && 'FILEWARD_TEST_S3_URL names none' }, () => {
  it('lists more blobs than one page holds', async () => {
    const store = await open((await startS3()).url);
    const keys = Array.from({ length: 1001 }, (_, index) => `many/${index}`).sort();
    for (const key of keys) await store.put(key, []);
    assert.deepEqual(await keysIn(store, 'many'), keys);
  });

  it('keeps no parts of a large stream that fails', async () => {
    const url = new URL((await startS3()).url);
    const store = await open(url.href);
    const client = new S3Client(s3Settings(url, process.env));
    const query = { uploads: '', prefix: `${url.pathname.slice(1)}/broken/large` };
    const isUnfinished = async () =>
      'Upload' in (await client.sendForXml({ method: 'GET', query }, 'ListMultipartUploadsResult'));
    async function* failingWithPartsSent() {
      yield Buffer.alloc(17 * MiB);
      throw new Error(`dropped, unfinished: ${await isUnfinished()}`);
    }
    await assert.rejects(store.put('broken/large', failingWithPartsSent()), /unfinished: true/);
    assert.deepEqual([await isUnfinished(), await keysIn(store, 'broken')], [false, []]);
  });

  it('refuses a wrong secret', async () => {
    const url = Object.assign(new URL((await startS3()).url), { password: 'wrong' });
    await assert.rejects((await open(url.href)).put('files/a', []), /SignatureDoesNotMatch/);
  });
});

describe('the S3 client, against what the service documents', () => {
  const xml = (root: string, inner = '') => `<?xml version="1.0"?>\n<${root}>${inner}</${root}>`;
  const error = (code: string) =>
    xml('Error', `<Code>${code}</Code><Message>as scripted</Message>`);
  const begun = [200, xml('InitiateMultipartUploadResult', '<UploadId>a+b/1</UploadId>')];
  const fine = [200, ''];

  /** A store whose server gives these answers in turn; null drops the connection. */
  async function scripted(test, answers) {
    const requests: string[] = [];
    const server = createServer(async (request, response) => {
      await buffer(request);
      requests.push(`${request.method} ${request.url}`);
      const answer = answers.shift();
      if (answer) response.writeHead(answer[0], { ETag: '"tag"' }).end(answer[1]);
      else response.destroy();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => server.close().closeAllConnections());
    return {
      requests,
      store: await open(`s3://id:key@bucket?endpoint=http://127.0.0.1:${server.address().port}`),
    };
  }

  it('signs as the published examples do', async () => {
    const client = new S3Client({
      bucketUrl: 'https://examplebucket.s3.amazonaws.com/',
      region: 'us-east-1',
      accessKeyId: 'AKIAIOSFODNN7EXAMPLE',
      secretAccessKey: 'wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY',
    });
    const signature = async (request) =>
      (await client.sign(request, '20130524T000000Z')).headers
        .get('Authorization')
        .split('Signature=')[1];
    assert.equal(
      await signature({ method: 'GET', key: 'test.txt', headers: { Range: 'bytes=0-9' } }),
      'f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41',
    );
    assert.equal(
      await signature({ method: 'GET', query: { 'max-keys': '2', prefix: 'J' } }),
      '34b48302e7b5fa45bde8084f4b7868a86f0a534bc59db6670ed5711ef69dc6f7',
    );
  });

  it('keeps every part between 5 MiB and 5 GiB, with room for 484 GiB', () => {
    const sizes = Array.from({ length: 10_000 }, (_, index) => partSize(index + 1));
    assert.ok(Math.min(...sizes) >= 5 * MiB && Math.max(...sizes) <= 5120 * MiB);
    assert.equal(Math.floor(sizes.reduce((sum, size) => sum + size) / 1024 / MiB), 484);
  });

  it('retries a slow-down and a dropped connection, but not a refusal', async (test) => {
    const { store, requests } = await scripted(test, [
      [503, error('SlowDown')],
      null,
      fine,
      [403, error('AccessDenied')],
    ]);
    await store.put('files/a', [Buffer.from('a')]);
    await assert.rejects(store.put('files/b', []), /AccessDenied/);
    assert.equal(requests.length, 4);
  });

  it('takes an error or a cut-off body inside a 200 for a failure', async (test) => {
    const done = [200, `   ${xml('CompleteMultipartUploadResult', '<Key>k</Key>')}`];
    const { store, requests } = await scripted(test, [
      begun,
      fine,
      fine,
      [200, error('InternalError')],
      [200, '  '],
      done,
    ]);
    await store.put('files/a', [Buffer.alloc(9 * MiB)]);
    assert.deepEqual(requests.slice(3), Array(3).fill('POST /bucket/files/a?uploadId=a%2Bb%2F1'));
  });

  it('aborts an upload that cannot be completed, or whose source fails', async (test) => {
    const { store, requests } = await scripted(test, [
      begun,
      fine,
      fine,
      [200, error('InvalidPart')],
      fine,
      begun,
      fine,
      fine,
    ]);
    await assert.rejects(store.put('files/a', [Buffer.alloc(9 * MiB)]), /InvalidPart/);
    await assert.rejects(store.put('files/b', failingAfter(9 * MiB)), /dropped/);
    assert.deepEqual(
      requests.filter((request) => request.startsWith('DELETE')),
      ['DELETE /bucket/files/a?uploadId=a%2Bb%2F1', 'DELETE /bucket/files/b?uploadId=a%2Bb%2F1'],
    );
  });

  it('follows a paged list, even through an empty page', async (test) => {
    const entry = (key: string) =>
      `<Contents><Key>${key}</Key><Size>1</Size><LastModified>2026-01-01T00:00:00Z</LastModified></Contents>`;
    const more = (token: string) =>
      `<IsTruncated>true</IsTruncated><NextContinuationToken>${token}</NextContinuationToken>`;
    const pages = [
      entry('files/1') + more('007'),
      more('x='),
      `${entry('files/2')}<IsTruncated>false</IsTruncated>`,
    ];
    const { store, requests } = await scripted(
      test,
      pages.map((page) => [200, xml('ListBucketResult', page)]),
    );
    assert.deepEqual(await keysIn(store, 'files'), ['files/1', 'files/2']);
    assert.deepEqual(
      requests.map((request) => request.split('continuation-token=')[1]),
      [undefined, '007', 'x%3D'],
    );
  });

  it('reads its settings from the URL and the environment, and says what is missing', async () => {
    const env = { AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'key' };
    const { bucketUrl } = s3Settings(new URL('s3://files/live?region=eu-west-3'), env);
    assert.equal(bucketUrl, 'https://files.s3.eu-west-3.amazonaws.com/');
    assert.throws(() => s3Settings(new URL('s3://files'), {}), /AWS_ACCESS_KEY_ID/);
    await assert.rejects(open('blobs'), /absolute path/);
  });
});

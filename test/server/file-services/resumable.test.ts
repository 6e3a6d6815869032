import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { after, afterEach, before, describe, it } from 'node:test';
import { Upload } from 'tus-js-client';
import { MAX_OPEN_UPLOADS } from '../../../server/files/resumable/uploads.js';
import { assertError, createStorage, ok, record, startTestServer } from '../../support/server.js';
import { blobKeys, listAsOld, listed, runJob, startOffice, type Office } from './setup.js';

const TUS = { 'Tus-Resumable': '1.0.0' };
const CHUNK = { ...TUS, 'Content-Type': 'application/offset+octet-stream' };

const storage = await createStorage();
let office: Office;
before(async () => (office = await startOffice({ listening: true, storage })));
after(() => office.close().then(storage.remove));
afterEach(async () => assert.deepEqual(await blobKeys(office, 'uploads'), []));

const placeOn = (recordId: string) => ({ recordId, mode: 'Isolated', name: 'a.bin' });
const setLimits = (fields: object) => office.admin.deploy([record('Settings', 'Org', fields)]);
const contentOf = async (id: string) => (await office.hr.get(`/files/${id}/content`)).bytes;

/** Uploads with the real client, and gives the id of the file. */
async function withTus(bytes: Buffer, metadata, { client = office.clerk, ...options } = {}) {
  const headers = { Authorization: `Bearer ${await client.token}` };
  return new Promise<string>((resolve, onError) => {
    const endpoint = `${office.url}/api/v1/uploads`;
    const onSuccess = ({ lastResponse }) => resolve(lastResponse.getHeader('Fileward-File-Id'));
    const settings = { endpoint, headers, metadata, chunkSize: 1000, retryDelays: [], ...options };
    new Upload(bytes, { ...settings, onError, onSuccess }).start();
  });
}

function create(size: number | string, metadata: object | string, client = office.clerk) {
  const pairs = Object.entries(metadata).map(([key, value]) => `${key} ${btoa(value)}`);
  const header = typeof metadata === 'string' ? metadata : pairs.join();
  return client.post('/uploads', undefined, {
    ...TUS,
    'Upload-Length': size,
    'Upload-Metadata': header,
  });
}

async function begin(size: number, metadata: object, client = office.clerk) {
  const created = await create(size, metadata, client);
  ok(created, 201);
  const url = created.headers.get('Location');
  const route = url.slice(url.indexOf('/uploads/'));
  const head = (as = client) => as.request('HEAD', route, undefined, TUS);
  return {
    url,
    route,
    head,
    offset: async () => Number((await head()).headers.get('Upload-Offset')),
    send: (offset: number, bytes: string | Buffer, as = client) =>
      as.request('PATCH', route, bytes, { ...CHUNK, 'Upload-Offset': offset }),
    cancel: () => client.delete(route),
  };
}

describe('a resumable upload', () => {
  it('arrives whole, and restricted from its first instant', async () => {
    const bytes = randomBytes(3500);
    const metadata = { ...placeOn('whole'), name: 'Fo\u0308rmlich, 見積書.bin', category: 'HR' };
    const totals = [];
    const id = await withTus(bytes, metadata, {
      client: office.admin,
      onAfterResponse: async () => totals.push((await listed(office.clerk, 'whole')).total),
    });
    assert.deepEqual(totals, [0, 0, 0, 0, 0]);
    const [file] = (await listed(office.hr, 'whole')).files;
    assert.deepEqual([file.id, file.name, file.category], [id, 'Förmlich, 見積書.bin', 'HR']);
    assert.deepEqual(await contentOf(id), bytes);
  });

  it('takes an empty file, a private one and a new version', async () => {
    const id = await withTus(Buffer.alloc(0), { recordId: 'kinds', filename: 'a', filetype: 'x' });
    assert.equal((await contentOf(id)).length, 0);
    assert.equal(await withTus(Buffer.from('second'), { fileId: id, name: 'b.txt' }), id);
    const file = ok(await office.clerk.get(`/files/${id}`));
    assert.deepEqual([file.name, file.version, file.size], ['b.txt', 2, 6]);
    const secret = await withTus(Buffer.from('a'), { ...placeOn('kinds'), private: 'true' });
    assertError(await office.hr.get(`/files/${secret}`), 404);
  });

  it('keeps what came before a dropped connection, and goes on at another node', async (t) => {
    const bytes = randomBytes(3000);
    const upload = await begin(bytes.length, placeOn('dropped'));
    const Authorization = `Bearer ${await office.clerk.token}`;
    const headers = { ...CHUNK, Authorization, 'Upload-Offset': 0, 'Content-Length': 3000 };
    const dropping = request(upload.url, { method: 'PATCH', headers }).on('error', () => {});
    const { blobs } = office.services;
    const put = blobs.put.bind(blobs);
    async function* dropAfter(chunks) {
      for await (const chunk of chunks) {
        yield chunk;
        dropping.destroy();
      }
    }
    t.mock.method(blobs, 'put', (key, chunks) => put(key, dropAfter(chunks)));
    dropping.write(bytes.subarray(0, 700));
    while ((await upload.offset()) === 0);
    assert.equal((await listed(office.clerk, 'dropped')).total, 0);

    const other = await startTestServer({ storage, listening: true });
    t.after(() => other.close());
    const uploadUrl = upload.url.replace(office.url, other.url);
    const id = await withTus(bytes, {}, { uploadUrl, endpoint: undefined });
    assert.deepEqual(await contentOf(id), bytes);
    assert.equal(await withTus(bytes, {}, { uploadUrl }), id, 'a lost last answer is repeated');
    assert.equal((await listed(office.clerk, 'dropped')).total, 1);
  });

  it('lets one of two racing chunks in, and makes one file', async () => {
    const upload = await begin(4, placeOn('race'));
    for (const [offset, text] of [
      [0, 'ab'],
      [2, 'cd'],
    ] as const) {
      const answers = await Promise.all([upload.send(offset, text), upload.send(offset, text)]);
      assert.deepEqual(answers.map(({ status }) => status).sort(), [204, 409]);
    }
    const { files } = await listed(office.clerk, 'race');
    assert.deepEqual([files.length, String(await contentOf(files[0].id))], [1, 'abcd']);
  });

  it('starts again once it has expired and been swept', async (t) => {
    const { db, blobs } = office.services;
    const [stale, live] = [await begin(4, placeOn('swept')), await begin(4, placeOn('swept'))];
    for (const upload of [stale, live]) ok(await upload.send(0, 'ab'));
    await blobs.put('uploads/left-by-a-crash', [Buffer.from('x')]);
    const row = db.updateTable('uploads').where('id', '=', stale.route.split('/').at(-1));
    await row.set({ expires_at: '2000-01-01T00:00:00.000Z' }).execute();
    assertError(await stale.send(2, 'cd'), 404);
    t.mock.method(blobs, 'list', listAsOld(office));
    await runJob(office, 'uploads.sweep');
    assert.equal((await blobKeys(office, 'uploads')).length, 1);
    ok(await live.send(2, 'cd'));
    const id = await withTus(Buffer.from('abcd'), placeOn('swept'), { uploadUrl: stale.url });
    assert.equal(String(await contentOf(id)), 'abcd');
  });

  it('never sticks at 100%: a failed ending can be repeated, a lost part ends it', async (t) => {
    const { blobs } = office.services;
    const upload = await begin(4, placeOn('stuck'));
    ok(await upload.send(0, 'ab'));
    const away = Object.assign(new Error('The store is away.'), { code: 'STORE_UNAVAILABLE' });
    t.mock.method(blobs, 'read').mock.mockImplementationOnce(() => Promise.reject(away));
    assertError(await upload.send(2, 'cd'), 503);
    assert.equal(await upload.offset(), 2);
    await blobs.delete((await blobKeys(office, 'uploads'))[0]);
    assertError(await upload.send(2, 'cd'), 404);
    assert.equal((await upload.head()).status, 404);
    assert.equal((await listed(office.clerk, 'stuck')).total, 0);
  });

  it('exists only for its user, until it is cancelled', async () => {
    const upload = await begin(4, placeOn('own'));
    ok(await upload.send(0, 'ab'));
    assert.equal((await upload.head(office.admin)).status, 404);
    assertError(await upload.send(2, 'cd', office.admin), 404);
    assertError(await office.admin.delete(upload.route), 404);
    ok(await upload.cancel());
    assertError(await upload.send(2, 'cd'), 404);
  });
});

describe('the checks on a resumable upload', () => {
  it('refuse at once what a plain upload would refuse', async (t) => {
    t.after(() => setLimits({}));
    await setLimits({ maxFileSize: 1, excludedFileExtensions: ['exe'] });
    const place = placeOn('checked');
    const reader = office.as('reader', { records: { checked: 'read' } });
    ok(await create(2 ** 20, place), 201);
    assertError(await create(2 ** 20 + 1, place), 413, 'file_too_large');
    assertError(await create(1, { ...place, name: 'a.exe' }), 422, 'blocked_extension');
    assertError(await create(1, { ...place, category: 'HR' }), 403);
    assertError(await create(1, { ...place, mode: 'Standard', private: 'true' }), 409);
    assertError(await create(1, place, reader), 403);
    assertError(await create(1, placeOn('other'), reader), 404);
    assertError(await create(1, { fileId: 'never' }), 404);
  });

  it('run again on each chunk', async () => {
    const upload = await begin(4, placeOn('lost'));
    const demoted = office.as('clerk', { records: { lost: 'read' } });
    assertError(await upload.send(0, 'ab', demoted), 403);
  });

  it('run again when the last byte is in, and then leave nothing', async (t) => {
    const { blobs } = office.services;
    t.after(() => setLimits({}));
    const stored = await blobKeys(office, 'files');
    const upload = await begin(4, placeOn('late'));
    ok(await upload.send(0, 'ab'));
    const read = blobs.read.bind(blobs);
    t.mock.method(blobs, 'read').mock.mockImplementationOnce(async (key) => {
      await setLimits({ excludedFileExtensions: ['bin'] });
      return read(key);
    });
    assertError(await upload.send(2, 'cd'), 422, 'blocked_extension');
    assert.equal((await listed(office.clerk, 'late')).total, 0);
    assert.deepEqual((await blobKeys(office, 'files')).sort(), stored.sort());
  });

  it('name what is wrong with a request', async () => {
    const place = placeOn('malformed');
    assertError(await office.clerk.post('/uploads'), 412, 'unsupported_tus_version');
    for (const size of ['', '-1', '1.5', '1e3', '9'.repeat(16)]) {
      assertError(await create(size, place), 400, 'invalid_request', /Upload-Length/);
    }
    const misspelt = { ...place, Private: 'true' };
    for (const metadata of ['', 'name !', 'name /w==', 'name AA==', 'a YQ==,a YQ==', misspelt]) {
      assertError(await create(1, metadata), 400, 'invalid_request', /Upload-Metadata/);
    }
    const upload = await begin(4, place);
    assertError(await office.clerk.request('PATCH', upload.route, 'ab', TUS), 415);
    assertError(await upload.send(1, 'b'), 409, 'wrong_offset');
    assertError(await upload.send(0, 'abcde'), 413, 'upload_too_long');
    assert.equal(await upload.offset(), 0);
  });

  it("limit a user's unfinished uploads", async () => {
    const hoarder = office.as('hoarder');
    const open = { user_id: 'hoarder', target: '{}', size: 1, received: 0, expires_at: '9' };
    const rows = Array.from({ length: MAX_OPEN_UPLOADS - 1 }, (_, n) => ({ ...open, id: `${n}` }));
    await office.services.db.insertInto('uploads').values(rows).execute();
    const last = await begin(1, placeOn('hoard'), hoarder);
    assertError(await create(1, placeOn('hoard'), hoarder), 429, 'too_many_uploads');
    ok(await last.send(0, 'a'));
    ok(await create(1, placeOn('hoard'), hoarder), 201);
  });
});

import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { after, before, describe, it } from 'node:test';
import { assertError, ok, type Client } from '../../support/server.js';
import { unzip } from '../../support/unzip.js';
import { blobKeyOf, runJob, startOffice, type Office } from './setup.js';

const LARGE = 'x'.repeat(1024 * 1024);

let office: Office;
before(async () => (office = await startOffice({ listening: true })));
after(() => office.close());

async function zipAt(route: string, client: Client = office.client()) {
  const answer = await client.get(route);
  ok(answer, 200);
  return unzip(answer.bytes);
}

const zipOf = (recordId: string, client = office.clerk, query = '') =>
  zipAt(`/records/${recordId}/files.zip?mode=Isolated&${query}`, client);

const ticketFor = async (recordId: string, contents = {}, client = office.clerk) =>
  ok(await client.post(`/records/${recordId}/archives`, { mode: 'Isolated', ...contents }), 201);

const reportOn = async ({ id }) => ok(await office.clerk.get(`/archives/${id}`));

/** Runs `meanwhile` when the archive reaches its first file. */
function onFirstRead(t, meanwhile: () => Promise<unknown>) {
  const { blobs } = office.services;
  const read = blobs.read.bind(blobs);
  t.mock
    .method(blobs, 'read')
    .mock.mockImplementationOnce((key) => meanwhile().then(() => read(key)));
}

describe('Download All', () => {
  it('keeps every name, and unpacks namesakes side by side', async () => {
    const odd = "Owner's copy, 100% #final.pdf";
    const names = ['見積書.txt', 'a.pdf', 'a.pdf', 'A.pdf', 'Fo\u0308rmlich.pdf', odd];
    for (const [index, name] of names.entries()) {
      await office.clerk.upload('names', name, {}, String(index));
    }
    await office.clerk.upload('names', 'empty.txt', {}, '');
    await office.clerk.upload('names', 'other mode.txt', { mode: 'Standard' });
    assert.deepEqual(await zipOf('names'), {
      '見積書.txt': '0',
      'a.pdf': '1',
      'a (2).pdf': '2',
      'A (3).pdf': '3',
      'Förmlich.pdf': '4',
      [odd]: '5',
      'empty.txt': '',
    });
    assert.deepEqual(await zipOf('names', office.clerk, 'q=見積'), { '見積書.txt': '0' });
    assert.deepEqual(await zipOf('no-files'), {});
  });

  it('holds and audits the current version of what the user may see, past one page', async () => {
    const files = [];
    for (let n = 0; n < 104; n++) files.push(await office.clerk.upload('many', `${n}.bin`));
    await office.restrict(files[101]);
    ok(await office.clerk.delete(`/files/${files[102].id}`));
    ok(await office.clerk.post(`/files/${files[103].id}/versions`, 'newer'));
    const zip = await zipOf('many');
    assert.deepEqual(Object.keys(zip).slice(99), ['99.bin', '100.bin', '103.bin']);
    assert.equal(zip['103.bin'], 'newer');
    assert.deepEqual(Object.keys(await zipOf('many', office.hr, 'category=HR')), ['101.bin']);

    for (const [index, users] of [
      [101, ['hr']],
      [102, []],
      [103, ['clerk']],
    ] as const) {
      const log = office.services.db.selectFrom('audit_log').select('user_id');
      const downloads = await log
        .where('file_id', '=', files[index].id)
        .where('action', '=', 'file.downloaded')
        .execute();
      assert.deepEqual(
        downloads.map(({ user_id }) => user_id),
        users,
      );
    }
    const stranger = office.as('stranger', { records: {} });
    assertError(await stranger.get('/records/many/files.zip'), 404, 'not_found');
    assertError(await stranger.post('/records/many/archives'), 404, 'not_found');
  });

  it('skips and reports a file that is missing, cut short or fails half-way', async (t) => {
    const { blobs } = office.services;
    const files = [];
    for (const name of ['missing', 'short', 'failing', 'sound']) {
      files.push(await office.clerk.upload('damaged', `${name}.bin`));
    }
    const [missing, short, failing] = await Promise.all(files.map((f) => blobKeyOf(office, f)));
    await blobs.delete(missing);
    await blobs.put(short, [Buffer.from('sh')]);
    const read = blobs.read.bind(blobs);
    async function* failHalfWay() {
      yield Buffer.from('fail');
      throw new Error('The disk failed.');
    }
    t.mock.method(blobs, 'read', (key) =>
      key === failing ? Readable.from(failHalfWay()) : read(key),
    );

    const ticket = await ticketFor('damaged');
    assert.equal((await reportOn(ticket)).done, false);
    assert.deepEqual(await zipAt(ticket.route), {
      'sound.bin': 'sound.bin',
      'Skipped files.txt':
        'These files could not be read:\r\nmissing.bin\r\nshort.bin\r\nfailing.bin\r\n',
    });
    const reason = 'The file could not be read.';
    const skipped = files
      .slice(0, 3)
      .map(({ id, name }) => ({ id, name, code: 'unreadable', reason }));
    assert.deepEqual(await reportOn(ticket), { done: true, complete: true, files: 1, skipped });

    await office.restrict(files[0]);
    assert.deepEqual((await reportOn(ticket)).skipped, skipped.slice(1));
    assertError(await office.admin.get(`/archives/${ticket.id}`), 404);
  });

  it('leaves out, without a word, a file that is hidden while the ZIP streams', async (t) => {
    await office.clerk.upload('moving', 'first.bin', {}, LARGE);
    const hidden = await office.clerk.upload('moving', 'hidden.bin');
    await office.clerk.upload('moving', 'last.bin');
    const ticket = await ticketFor('moving');
    onFirstRead(t, () => office.restrict(hidden));
    assert.deepEqual(Object.keys(await zipAt(ticket.route)), ['first.bin', 'last.bin']);
    assert.deepEqual(await reportOn(ticket), { done: true, complete: true, files: 2, skipped: [] });
  });

  it('says that it ended early, and its ticket dies, when the user is deactivated', async (t) => {
    await office.clerk.upload('leaving', 'first.bin', {}, LARGE);
    await office.clerk.upload('leaving', 'second.bin');
    const ticket = await ticketFor('leaving', {}, office.as('leaver'));
    onFirstRead(t, () => office.admin.put('/users/leaver', { active: false }));
    const zip = await zipAt(ticket.route);
    assert.deepEqual(Object.keys(zip), ['first.bin', 'Skipped files.txt']);
    assert.match(zip['Skipped files.txt'], /^This download ended early.* may be missing\.\r\n$/);
    assertError(await office.client().get(ticket.route), 404, 'not_found');

    ok(
      await office.admin.put('/users/leaver', { active: true, permissionSets: ['Fileward_User'] }),
    );
    const report = ok(await office.as('leaver').get(`/archives/${ticket.id}`));
    assert.deepEqual(report, { done: true, complete: false, files: 1, skipped: [] });
  });

  it('lets go of the blob when the client leaves, and blames no file', async (t) => {
    await office.clerk.upload('dropped', 'endless.bin');
    const endless = new Readable({ read: () => endless.push(LARGE) });
    t.mock.method(office.services.blobs, 'read', async () => endless);
    const closed = new Promise((resolve) => endless.on('close', resolve));
    const ticket = await ticketFor('dropped');
    await (await fetch(`${office.url}/api/v1${ticket.route}`)).body.cancel();
    await closed;
    let report;
    do report = await reportOn(ticket);
    while (!report.done);
    assert.deepEqual(report, { done: true, complete: false, files: 0, skipped: [] });
  });
});

describe('an archive ticket', () => {
  it('takes a selection, and says the same of a hidden id as of an unknown one', async () => {
    const [a, b, hidden] = await Promise.all(
      ['a', 'b', 'hidden'].map((name) => office.clerk.upload('chosen', name)),
    );
    const only = await ticketFor('chosen', { fileIds: [a.id, hidden.id, 'unknown'] });
    const allBut = await ticketFor('chosen', { exceptIds: [a.id] });
    await office.restrict(hidden);
    assert.deepEqual(await zipAt(only.route), { a: a.name });
    assert.deepEqual(await zipAt(allBut.route), { b: b.name });
    assert.deepEqual(await zipAt((await ticketFor('chosen', { fileIds: [] })).route), {});
    const absent = { name: null, code: 'not_found', reason: 'There is no such file.' };
    assert.deepEqual((await reportOn(only)).skipped, [
      { id: hidden.id, ...absent },
      { id: 'unknown', ...absent },
    ]);
  });

  it('has no report once it has expired unused', async () => {
    const { id } = await ticketFor('no-files');
    const archive = office.services.db.updateTable('archives').where('id', '=', id);
    await archive.set({ expires_at: new Date(0).toISOString() }).execute();
    assertError(await office.clerk.get(`/archives/${id}`), 404);
  });

  it('works unaltered and until it expires, and its report goes after a day', async () => {
    const ticket = await ticketFor('no-files');
    assertError(await office.client().get(`${ticket.route}x`), 404);
    ok(await office.client().get(ticket.route));
    const past = new Date(Date.now() - 25 * 60 * 60 * 1000).toISOString();
    const archive = office.services.db.updateTable('archives').where('id', '=', ticket.id);
    await archive.set({ expires_at: past }).execute();
    assertError(await office.client().get(ticket.route), 404);
    await runJob(office, 'archives.sweep');
    assert.equal((await reportOn(ticket)).done, true);
    await archive.set({ created_at: past }).execute();
    await runJob(office, 'archives.sweep');
    assertError(await office.clerk.get(`/archives/${ticket.id}`), 404);
  });
});

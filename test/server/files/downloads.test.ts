import { parse as parseDisposition } from 'content-disposition';
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { describe, it } from 'node:test';
import { signToken } from '../../../server/identity/sign-token.js';
import { assertError, createStorage, ok, SECRET, startTestServer } from '../../support/server.js';
import { zipEntries } from '../../support/unzip.js';
import { MEDICAL, ticketFor, useOrg } from './org.js';

describe('downloads', () => {
  const org = useOrg({ listening: true });

  it('gives back the same bytes under the same name', async () => {
    const bytes = randomBytes(3_000_000);
    for (const name of ["Owner's copy, 100% final.pdf", 'say "hi" #1.txt', '見積書.txt']) {
      const { id } = await org.clerk.upload('names', name, {}, bytes);
      const answer = await org.visitor.get(await ticketFor(org.clerk, id));
      assert.ok(answer.bytes.equals(bytes));
      const { type, parameters } = parseDisposition(
        answer.headers.get('Content-Disposition') ?? '',
      );
      assert.deepEqual([type, parameters.filename], ['attachment', name]);
    }
  });

  it('never mixes the bytes of large files that are read at once', async () => {
    const contents = [5 << 20, (4 << 20) + 1, (6 << 20) - 1].map((size) => randomBytes(size));
    const files = await Promise.all(
      contents.map((bytes, index) => org.clerk.upload('large', `${index}.bin`, {}, bytes)),
    );
    const readers = files.flatMap(({ id }, index) =>
      [0, 1, 1_500_000].map(async (start) => {
        const range = start ? { Range: `bytes=${start}-3999999` } : {};
        const { bytes } = await org.clerk.get(`/files/${id}/content`, range);
        assert.ok(bytes.equals(contents[index].subarray(start, start ? 4_000_000 : undefined)));
      }),
    );
    const zip = org.clerk.get('/records/large/files.zip?mode=Isolated');
    await Promise.all(readers);
    const entries = await zipEntries([(await zip).bytes]);
    assert.equal(entries.length, 3);
    for (const { name, read } of entries) assert.ok(contents[parseInt(name)].equals(await read()));
  });

  it('serves a zero-byte file', async () => {
    const { id, size } = await org.clerk.upload('empty', 'empty.txt', {}, '');
    const answer = await org.clerk.get(`/files/${id}/content`);
    assert.deepEqual([size, answer.status, answer.headers.get('Content-Length')], [0, 200, '0']);
  });

  it('answers Range and ETag, with a token or a ticket', async () => {
    const text = '0123456789'.repeat(20);
    const { id } = await org.clerk.upload('ranges', 'digits.txt', {}, text);
    const ways = [
      [org.clerk, `/files/${id}/content`],
      [org.visitor, await ticketFor(org.clerk, id)],
    ] as const;
    for (const [user, route] of ways) {
      const get = async (headers: object) => {
        const answer = await user.get(route, headers);
        return [answer.status, answer.headers.get('Content-Range'), answer.body];
      };
      assert.deepEqual(await get({ Range: 'bytes=0-0' }), [206, 'bytes 0-0/200', '0']);
      assert.deepEqual(await get({ Range: 'bytes=-100' }), [
        206,
        'bytes 100-199/200',
        text.slice(100),
      ]);
      assert.deepEqual(await get({ Range: 'bytes=-999' }), [206, 'bytes 0-199/200', text]);
      assert.deepEqual((await get({ Range: 'bytes=200-' })).slice(0, 2), [416, 'bytes */200']);
      assert.deepEqual(await get({ Range: 'nonsense' }), [200, null, text]);
      assert.deepEqual(await get({ Range: 'bytes=0-0', 'If-Range': '"old"' }), [200, null, text]);
      const etag = (await user.request('HEAD', route)).headers.get('ETag');
      assert.deepEqual(await get({ 'If-None-Match': etag }), [304, null, '']);
    }
  });

  it('shows in place only what cannot run', async () => {
    const expected = {
      'page.html': ['inline', 'text/plain; charset=utf-8'],
      'data.xml': ['inline', 'text/plain; charset=utf-8'],
      'logo.svg': ['attachment', 'image/svg+xml'],
      'page.xhtml': ['attachment', 'application/xhtml+xml'],
      'photo.png': ['inline', 'image/png'],
      'clip.mp4': ['inline', 'video/mp4'],
      'scan.pdf': ['inline', 'application/pdf'],
    };
    for (const [name, presentation] of Object.entries(expected)) {
      const { id } = await org.clerk.upload('inline', name, {}, '<script>alert(1)</script>');
      const { headers } = await org.visitor.get(
        await ticketFor(org.clerk, id, { disposition: 'inline' }),
      );
      const { type } = parseDisposition(headers.get('Content-Disposition') ?? '');
      assert.deepEqual([type, headers.get('Content-Type')], presentation, name);
      assert.equal(headers.get('X-Content-Type-Options'), 'nosniff');
      assert.match(headers.get('Content-Security-Policy') ?? '', /(default|script)-src 'none'/);
    }
  });

  it('judges a ticket by the rules of the moment', async () => {
    const { id } = await org.clerk.upload('rules', 'a.txt');
    const ticket = await ticketFor(org.clerk, id);
    ok(await org.admin.put(`/files/${id}/category`, { category: MEDICAL }));
    assertError(await org.visitor.get(ticket), 404, 'not_found');
    ok(await org.admin.put(`/files/${id}/category`, { category: null }));
    assert.equal(ok(await org.visitor.get(ticket)), 'a.txt');
  });

  it('ends the tickets of a deactivated user', async () => {
    const leaver = org.server.as('leaver');
    const ticket = await ticketFor(leaver, (await leaver.upload('leaving', 'a.txt')).id);
    ok(await org.admin.put('/users/leaver', { active: false }));
    assertError(await org.visitor.get(ticket), 404, 'not_found');
  });

  it('refuses a ticket that is altered, expired, or sent as a token', async (t) => {
    const { id } = await org.clerk.upload('expiry', 'a.txt');
    const ticket = await ticketFor(org.clerk, id);
    assertError(await org.visitor.get(`${ticket.slice(0, -8)}AAAAAAAA`), 404);
    const Authorization = `Bearer ${ticket.split('/').at(-1)}`;
    assertError(await org.visitor.get(`/files/${id}`, { Authorization }), 401);
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 601_000 });
    assertError(await org.visitor.get(ticket), 404);
  });

  it('ends a ticket with its token', async (t) => {
    const { id } = await org.clerk.upload('short', 'a.txt');
    const exp = Math.floor(Date.now() / 1000) + 60;
    const token = await signToken(
      { sub: 'brief', permissionSets: ['Fileward_User'], records: { short: 'read' } },
      { secret: SECRET, expiresInSeconds: 60 },
    );
    const ticket = ok(
      await org.visitor.post(`/files/${id}/tickets`, {}, { Authorization: `Bearer ${token}` }),
    );
    ok(await org.visitor.get(ticket.route));
    t.mock.timers.enable({ apis: ['Date'], now: (exp + 30) * 1000 });
    assertError(await org.visitor.get(ticket.route), 404);
  });

  it('keeps a ticket short and on its version', async () => {
    const records = Object.fromEntries(
      Array.from({ length: 1000 }, (_, n) => [`acct-${n}`, 'edit']),
    );
    const user = org.server.as('many', { records });
    const { id } = await user.upload('acct-7', 'a.txt', {}, 'first');
    const ticket = await ticketFor(user, id);
    ok(await user.post(`/files/${id}/versions`, 'second'));
    assert.ok(ticket.length < 1000);
    assert.equal(ok(await org.visitor.get(ticket)), 'first');
  });

  it('audits each download that sends bytes', async () => {
    const { id } = await org.clerk.upload('audited', 'a.txt');
    await org.visitor.get(await ticketFor(org.doctor, id));
    await org.clerk.request('HEAD', `/files/${id}/content`);
    const { entries } = ok(await org.admin.get(`/audit?file=${id}&user=doctor`));
    assert.deepEqual(
      entries.map(({ action }: { action: string }) => action),
      ['file.downloaded'],
    );
    assert.equal(ok(await org.admin.get(`/audit?file=${id}`)).entries.length, 2);
  });
});

it('honours a ticket on another node', async (t) => {
  const storage = await createStorage();
  const [first, second] = [await startTestServer({ storage }), await startTestServer({ storage })];
  t.after(() => Promise.all([first.close(), second.close()]).then(storage.remove));
  const { id } = await first.admin.upload('acct', 'a.txt');
  assert.equal(ok(await second.client().get(await ticketFor(first.admin, id))), 'a.txt');
});

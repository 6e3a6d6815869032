import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import {
  assertError,
  createStorage,
  ok,
  record,
  startTestServer,
  type Client,
} from '../../support/server.js';
import { MEDICAL, runJob, settings, useOrg } from './org.js';

const routeOf = (url: string) => url.slice(url.indexOf('/shared/'));
const basic = (password: string) => ({
  Authorization: `Basic ${Buffer.from(`:${password}`).toString('base64')}`,
});
const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();

async function share(user: Client, options = {}, name = 'offer.txt') {
  const file = await user.upload('acct', name, {}, 'the offer');
  const link = ok(await user.post(`/files/${file.id}/public-links`, options), 201);
  return {
    fileId: file.id,
    id: link.id,
    page: routeOf(link.url),
    download: routeOf(link.downloadUrl),
  };
}

describe('public links', () => {
  const org = useOrg();
  const turn = (publicLinks: boolean) => org.admin.deploy([settings({ publicLinks })]);
  before(() => turn(true));

  type Link = Awaited<ReturnType<typeof share>>;
  const assertWorks = async (link: Link) =>
    assert.equal(ok(await org.visitor.get(link.download)), 'the offer');
  async function assertDead(link: Link) {
    for (const [route, unknown] of [
      [link.page, '/shared/x'],
      [link.download, '/shared/x/content'],
    ]) {
      const { status, body } = await org.visitor.get(route);
      assert.deepEqual([status, body], [404, (await org.visitor.get(unknown)).body]);
    }
  }

  it('shows a page and serves the current version to anyone', async () => {
    const link = await share(org.clerk, {}, '<img src=x onerror=alert(1)>.txt');
    const page = await org.visitor.get(link.page);
    assert.match(page.body, /&lt;img src=x onerror=alert\(1\)&gt;\.txt/);
    assert.doesNotMatch(page.body, /<img|<script/);
    await assertWorks(link);
    ok(await org.clerk.post(`/files/${link.fileId}/versions`, 'a better offer'));
    const part = await org.visitor.get(link.download, { Range: 'bytes=2-7' });
    assert.deepEqual([part.status, part.body], [206, 'better']);
    assert.match(part.headers.get('Content-Disposition') ?? '', /^attachment/);
  });

  it("speaks the visitor's language, with an admin's wording", async () => {
    const { page } = await share(org.clerk);
    await org.admin.deploy([
      record('Label', 'Fetch', { key: 'publicLink.download', language: 'de', text: 'Abholen' }),
    ]);
    const read = async (languages: string) =>
      ok(await org.visitor.get(page, { 'Accept-Language': languages }));
    assert.match(await read('xx, de-CH;q=0.8, en;q=0.5'), /lang="de-CH"[^]*geteilt[^]*Abholen/);
    assert.match(await read('*, ;;, <'), /lang="en"[^]*Download/);
  });

  it('is made and listed by the uploader or an Administrator, each with their own URLs', async () => {
    const { fileId, id } = await share(org.clerk);
    const route = `/files/${fileId}/public-links`;
    assertError(await org.doctor.post(route), 403, 'not_allowed');
    assertError(await org.doctor.get(route), 403, 'not_allowed');
    const admins = ok(await org.admin.post(route, { password: 'x' }), 201);
    const { links } = ok(await org.admin.get(route));
    assert.deepEqual(
      links.map((link: typeof admins) => [link.id, link.url, link.hasPassword]),
      [
        [admins.id, admins.url, true],
        [id, null, false],
      ],
    );
  });

  it('refuses options that make no sense', async () => {
    const route = `/files/${(await share(org.clerk)).fileId}/public-links`;
    assertError(
      await org.clerk.post(route, { expiresAt: '2001-01-01T00:00:00Z' }),
      422,
      'invalid_expiry',
    );
    assertError(await org.clerk.post(route, { expiresAt: 'soon' }), 400, undefined, /expiresAt/);
    assertError(await org.clerk.post(route, { password: '' }), 400, undefined, /password/);
    assertError(await org.clerk.post(route, { pasword: 'misspelt' }), 400, undefined, /pasword/);
  });

  it('refuses a link that only the claims of a token would open', async () => {
    ok(await org.admin.put('/users/locum', { role: 'Clerk', permissionSets: ['Fileward_User'] }));
    const locum = org.server.as('locum', { role: 'Doctor' });
    const { id } = await locum.upload('acct', 'a.txt');
    ok(await org.admin.put(`/files/${id}/category`, { category: MEDICAL }));
    assertError(await locum.post(`/files/${id}/public-links`), 409, 'link_would_not_work');
  });

  it('ends when it expires, and is then forgotten', async (t) => {
    const link = await share(org.clerk, { expiresAt: new Date(Date.now() + 60_000).toISOString() });
    await assertWorks(link);
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 60_000 });
    await assertDead(link);
    assert.deepEqual(ok(await org.clerk.get(`/files/${link.fileId}/public-links`)).links, []);
    await runJob(org.server, 'trash-purge');
    assertError(await org.admin.delete(`/public-links/${link.id}`), 404);
  });

  it('ends when its creator revokes it, or an Administrator who cannot see the file', async () => {
    for (const revoker of [
      org.clerk,
      org.server.as('root', { permissionSets: ['Administrator'], records: {} }),
    ]) {
      const link = await share(org.clerk);
      assertError(await org.doctor.delete(`/public-links/${link.id}`), 404);
      await assertWorks(link);
      ok(await revoker.delete(`/public-links/${link.id}`), 204);
      await assertDead(link);
    }
  });

  it('ends for good on trashing, a private flag or a new category', async () => {
    const thereAndBack = [
      (file: string) => [() => org.doctor.delete(file), () => org.doctor.post(`${file}/restore`)],
      (file: string) =>
        [true, false].map((flag) => () => org.doctor.put(`${file}/private`, { private: flag })),
      (file: string) =>
        [MEDICAL, null].map((category) => () => org.admin.put(`${file}/category`, { category })),
    ];
    for (const steps of thereAndBack) {
      const link = await share(org.doctor);
      for (const step of steps(`/files/${link.fileId}`)) {
        ok(await step());
        await assertDead(link);
      }
    }
  });

  it('pauses while the setting is off', async () => {
    const link = await share(org.clerk);
    await turn(false);
    await assertDead(link);
    assertError(
      await org.clerk.post(`/files/${link.fileId}/public-links`),
      403,
      'public_links_off',
    );
    await turn(true);
    await assertWorks(link);
  });

  it("follows its creator's role and whether they are active", async () => {
    const enter = async (changes: object) =>
      ok(
        await org.admin.put('/users/surgeon', {
          role: 'Doctor',
          permissionSets: ['Fileward_User'],
          ...changes,
        }),
      );
    await enter({});
    const surgeon = org.server.as('surgeon');
    const { id: fileId } = await surgeon.upload('acct', 'a.txt', {}, 'the offer');
    ok(await org.admin.put(`/files/${fileId}/category`, { category: MEDICAL }));
    const { id, url, downloadUrl } = ok(await surgeon.post(`/files/${fileId}/public-links`));
    const link = { id, fileId, page: routeOf(url), download: routeOf(downloadUrl) };
    for (const changes of [{ role: 'Clerk' }, { active: false }, { permissionSets: [] }]) {
      await enter({ active: true });
      await assertWorks(link);
      await enter(changes);
      await assertDead(link);
    }
  });

  it('keeps the grant that it was made with, and gains no other', async () => {
    const link = await share(org.server.as('agent', { records: { acct: 'edit' } }));
    ok(await org.server.as('agent', { records: { other: 'edit' } }).get('/me'));
    await assertWorks(link);
    ok(await org.clerk.put(`/records/other/files/${link.fileId}`));
    ok(await org.clerk.delete(`/records/acct/files/${link.fileId}?mode=Isolated`));
    await assertDead(link);
  });

  it('tells nothing of the file before the password', async () => {
    const link = await share(org.clerk, { password: 'Pa\u0308ss: 1&2', expiresAt: inAnHour() });
    assert.doesNotMatch(ok(await org.visitor.get(link.page)), /offer/);
    assertError(await org.visitor.get(link.download), 401, 'password_required');
    assertError(await org.visitor.get(link.download, basic('guess')), 401, 'wrong_password');
    const wrong = await org.visitor.post(link.page, 'password=guess');
    assert.equal(wrong.status, 403);
    assert.doesNotMatch(wrong.body, /offer/);
    assert.equal(ok(await org.visitor.get(link.download, basic('Päss: 1&2'))), 'the offer');

    const page = ok(
      await org.visitor.post(link.page, `password=${encodeURIComponent('Päss: 1&2')}`),
    );
    const pass = /\?pass=[^"]+/.exec(page)?.[0];
    await assertWorks({ ...link, download: link.download + pass });
    const other = await share(org.clerk, { password: 'another' });
    assertError(await org.visitor.get(other.download + pass), 401);
    ok(await org.clerk.delete(`/public-links/${link.id}`));
    assertError(await org.visitor.get(link.download + pass), 404);
  });
});

it('allows ten wrong passwords in a quarter of an hour, across nodes and all at once', async (t) => {
  const storage = await createStorage();
  const nodes = [await startTestServer({ storage }), await startTestServer({ storage })];
  t.after(() => Promise.all(nodes.map((node) => node.close())).then(storage.remove));
  await nodes[0].admin.deploy([settings({ publicLinks: true })]);
  const link = await share(nodes[0].admin, { password: 'right' });
  const guess = (password: string, node = 0) =>
    nodes[node].client().get(link.download, basic(password));

  ok(await guess('right'));
  const answers = await Promise.all(
    Array.from({ length: 14 }, (_, n) => guess(`wrong ${n}`, n % 2)),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [
    ...Array(10).fill(401),
    ...Array(4).fill(429),
  ]);
  assertError(await guess('right'), 429, 'too_many_attempts');
  const page = await nodes[1].client().post(link.page, 'password=right');
  assert.deepEqual([page.status, Number(page.headers.get('Retry-After')) > 0], [429, true]);
  t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 15 * 60_000 });
  ok(await guess('right'));
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertError, ok, type Client } from '../../support/server.js';
import { list, MEDICAL, namesIn, settings, ticketFor, useOrg } from './org.js';

describe('changing a file', () => {
  const org = useOrg();

  it('sorts by a new title, and still downloads under its name', async () => {
    const { id } = await org.clerk.upload('titles', 'a.txt');
    await org.clerk.upload('titles', 'b.txt');
    const file = ok(
      await org.doctor.patch(`/files/${id}`, {
        title: ' Zo\u0308e.exe ',
        description: 'Line 1\nLine 2',
      }),
    );
    assert.deepEqual(
      [file.name, file.title, file.description],
      ['a.txt', 'Zöe.exe', 'Line 1\nLine 2'],
    );
    assert.deepEqual(namesIn(await list(org.clerk, 'titles', { sort: 'name-az' })), [
      'b.txt',
      'a.txt',
    ]);
    const { headers } = await org.clerk.get(`/files/${id}/content`);
    assert.match(headers.get('Content-Disposition') ?? '', /filename="?a\.txt/);
    assert.equal(ok(await org.clerk.patch(`/files/${id}`, { name: 'c.txt' })).title, 'Zöe.exe');
  });

  it('renames the download, its type and an untouched title', async () => {
    const { id } = await org.clerk.upload('names', 'a.txt');
    const file = ok(await org.clerk.patch(`/files/${id}`, { name: 'b.csv', title: 'a.txt' }));
    assert.deepEqual([file.name, file.title, file.contentType], ['b.csv', 'b.csv', 'text/csv']);
    const { headers } = await org.clerk.get(`/files/${id}/content`);
    assert.equal(headers.get('Content-Type'), 'text/csv');
    assert.match(headers.get('Content-Disposition') ?? '', /filename="?b\.csv/);
  });

  it('refuses bad details, and changes none of the rest', async () => {
    const file = await org.clerk.upload('bad', 'a.txt');
    const bad = [
      { title: ' ' },
      { title: 'a\nb' },
      { name: 'a/b' },
      { description: 'x'.repeat(4001) },
      { private: true },
      { title: 7 },
    ];
    for (const changes of bad) {
      assertError(
        await org.clerk.patch(`/files/${file.id}`, { description: 'new', ...changes }),
        400,
        undefined,
        new RegExp(Object.keys(changes)[0]),
      );
    }
    assertError(await org.clerk.patch(`/files/${file.id}`, '{"title":'), 400, 'invalid_json');
    assertError(await org.reader.patch(`/files/${file.id}`, { title: 'b' }), 403);
    assert.deepEqual((await list(org.clerk, 'bad')).files, [file]);
  });

  it('keeps every version, and restores one as the newest', async () => {
    const { id } = await org.clerk.upload('versions', 'a.txt', {}, 'one');
    assertError(await org.reader.post(`/files/${id}/versions`, 'two'), 403);
    const second = ok(await org.doctor.post(`/files/${id}/versions?name=b.md`, 'second'), 201);
    assert.deepEqual(
      [second.version, second.name, second.size, second.createdBy],
      [2, 'b.md', 6, 'clerk'],
    );
    assertError(await org.reader.post(`/files/${id}/versions/1/restore`), 403);
    ok(await org.clerk.post(`/files/${id}/versions/1/restore`), 201);

    const { versions } = ok(await org.reader.get(`/files/${id}/versions`));
    assert.deepEqual(
      versions.map(({ version, name, createdBy }: typeof second) => [version, name, createdBy]),
      [
        [3, 'a.txt', 'clerk'],
        [2, 'b.md', 'doctor'],
        [1, 'a.txt', 'clerk'],
      ],
    );
    const content = (query: string) => org.reader.get(`/files/${id}/content${query}`);
    assert.deepEqual([ok(await content('')), ok(await content('?version=2'))], ['one', 'second']);
    assertError(await content('?version=4'), 404);
    assertError(await content('?version=99999999999'), 400);
    assertError(await org.clerk.post(`/files/${id}/versions/9/restore`), 404);
  });

  it('numbers versions that arrive together', async () => {
    const { id } = await org.clerk.upload('race', 'a.txt');
    const answers = await Promise.all(
      ['b', 'c', 'd'].map((text) => org.clerk.post(`/files/${id}/versions`, text)),
    );
    assert.deepEqual(answers.map((answer) => ok(answer).version).sort(), [2, 3, 4]);
  });

  it('leaves a private flag to its owner and to View_Private_Documents', async () => {
    const auditor = org.server.as('auditor', { permissionSets: ['View_Private_Documents'] });
    const { id } = await org.clerk.upload('flags', 'a.txt');
    const mark = (user: Client, flag: boolean) =>
      user.put(`/files/${id}/private`, { private: flag });
    assertError(await mark(org.reader, true), 403);
    ok(await mark(org.doctor, true));
    ok(await mark(auditor, true));
    for (const user of [org.clerk, org.admin]) assertError(await mark(user, false), 404);
    assert.equal(ok(await org.doctor.get(`/files/${id}`)).private, true);
    assert.equal(ok(await mark(auditor, false)).private, false);
  });

  it('restricts only a file with an Isolated link, and opens any', async () => {
    const { id } = await org.admin.upload('modes', 'a.txt', { category: MEDICAL, private: true });
    ok(await org.admin.put(`/records/modes/files/${id}?mode=Standard`));
    ok(await org.admin.delete(`/records/modes/files/${id}?mode=Isolated`));
    ok(await org.admin.put(`/files/${id}/private`, { private: false }));
    assertError(await org.doctor.put(`/files/${id}/category`, { category: null }), 403);
    ok(await org.admin.put(`/files/${id}/category`, { category: null }));
    assertError(
      await org.admin.put(`/files/${id}/private`, { private: true }),
      409,
      'not_isolated',
    );
    assertError(
      await org.admin.put(`/files/${id}/category`, { category: MEDICAL }),
      409,
      'not_isolated',
    );
  });
});

describe('side doors', () => {
  const org = useOrg();

  const DOORS: [method: string, route: string, body?: unknown][] = [
    ['GET', '/files/ID'],
    ['GET', '/files/ID/content'],
    ['GET', '/files/ID/content?version=1'],
    ['GET', '/files/ID/versions'],
    ['GET', '/files/ID/public-links'],
    ['POST', '/files/ID/tickets'],
    ['POST', '/files/ID/versions', 'bytes'],
    ['POST', '/files/ID/versions/1/restore'],
    ['POST', '/files/ID/public-links'],
    ['POST', '/files/ID/restore'],
    ['POST', '/files/bulk', '{"action":"delete","fileIds":["ID"]}'],
    ['PATCH', '/files/ID', { title: 'b' }],
    ['PUT', '/files/ID/category', { category: null }],
    ['PUT', '/files/ID/private', { private: false }],
    ['PUT', '/records/other/files/ID'],
    ['DELETE', '/records/RECORD/files/ID?mode=Isolated'],
    ['DELETE', '/files/ID'],
  ];

  const HIDINGS = {
    category: (id: string) => org.admin.put(`/files/${id}/category`, { category: MEDICAL }),
    private: (id: string) => org.doctor.put(`/files/${id}/private`, { private: true }),
    removal: (id: string) => org.doctor.delete(`/records/removal/files/${id}?mode=Isolated`),
  };

  for (const [recordId, hide] of Object.entries(HIDINGS)) {
    it(`all close, as if the file had never been, once it is hidden (${recordId})`, async () => {
      await org.admin.deploy([settings({ publicLinks: true })]);
      const user = org.server.as(`${recordId} uploader`, { role: 'Clerk' });
      const { id } = await user.upload(recordId, 'findings.txt');
      ok(await user.post(`/files/${id}/versions`, 'second'));
      const ticket = await ticketFor(user, id, { version: 1 });
      const etag = (await org.visitor.get(ticket)).headers.get('ETag');
      ok(await hide(id));

      const knock = async (fileId: string, [method, route, body]: (typeof DOORS)[number]) => {
        const path = route.replace('ID', fileId).replace('RECORD', recordId);
        const answer = await user.request(
          method,
          path,
          typeof body === 'string' ? body.replace('ID', fileId) : body,
        );
        return [answer.status, JSON.stringify(answer.body).replace(fileId, '')];
      };
      const doctorAsAdmin = org.server.as('doctor', {
        role: 'Doctor',
        permissionSets: ['Administrator'],
      });
      for (const isTrashed of [false, true]) {
        if (isTrashed) ok(await doctorAsAdmin.delete(`/files/${id}`));
        for (const door of DOORS) {
          assert.deepEqual(await knock(id, door), await knock('never', door), door.join(' '));
        }
        for (const headers of [{}, { Range: 'bytes=999-' }, { 'If-None-Match': etag }]) {
          assertError(await org.visitor.get(ticket, headers), 404);
        }
        const lists = [
          `/records/${recordId}/files?mode=Isolated`,
          `/records/${recordId}/files?mode=Isolated&q=findings`,
          '/library',
          '/trash',
        ];
        for (const route of lists) {
          const { files, total } = ok(await user.get(route));
          assert.deepEqual([files, total], [[], 0], route);
        }
      }
    });
  }
});

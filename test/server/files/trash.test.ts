import assert from 'node:assert/strict';
import { utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { assertError, ok } from '../../support/server.js';
import { blobKeys, list, MEDICAL, namesIn, runJob, useOrg } from './org.js';

const DAY_MS = 24 * 60 * 60 * 1000;

describe('the trash', () => {
  const org = useOrg();

  it('takes a file from every list, and gives it back as it was', async () => {
    const { id } = await org.clerk.upload('one', 'a.txt', { private: true });
    ok(await org.clerk.put(`/records/two/files/${id}?mode=Isolated`));
    const before = ok(await org.clerk.get(`/files/${id}`));
    ok(await org.clerk.delete(`/files/${id}`), 204);
    assert.deepEqual(
      [(await list(org.clerk, 'one')).total, (await list(org.clerk, 'two')).total],
      [0, 0],
    );
    const [trashed] = ok(await org.clerk.get('/trash?record=two')).files;
    assert.deepEqual([trashed.id, trashed.private, trashed.can], [id, true, ['restore']]);
    assert.equal(Date.parse(trashed.purgeAt) - Date.parse(trashed.deletedAt), 30 * DAY_MS);
    assert.deepEqual(ok(await org.clerk.post(`/files/${id}/restore`)), before);
    assert.equal((await list(org.clerk, 'two')).total, 1);
  });

  it('belongs to the uploader and to Administrators', async () => {
    const { id } = await org.clerk.upload('owned', 'a.txt');
    assertError(await org.doctor.delete(`/files/${id}`), 403, 'not_allowed');
    ok(await org.admin.delete(`/files/${id}`));
    const totals = [org.clerk, org.admin, org.doctor].map(
      async (user) => ok(await user.get('/trash?record=owned')).total,
    );
    assert.deepEqual(await Promise.all(totals), [1, 1, 0]);
    assertError(await org.doctor.post(`/files/${id}/restore`), 404);
    assertError(await org.server.as('clerk', { records: {} }).post(`/files/${id}/restore`), 404);
    ok(await org.clerk.post(`/files/${id}/restore`));
  });

  it('pages from the last deleted, by list or over all', async () => {
    const user = org.server.as('tidy');
    for (const [name, mode] of [
      ['a', 'Isolated'],
      ['b', 'Standard'],
      ['c', 'Isolated'],
    ]) {
      ok(await user.delete(`/files/${(await user.upload('paged', name, { mode })).id}`));
    }
    const first = ok(await user.get('/trash?limit=2'));
    const second = ok(await user.get(`/trash?limit=2&cursor=${first.nextCursor}`));
    assert.deepEqual(
      [namesIn(first), namesIn(second), second.total, second.nextCursor],
      [['c', 'b'], ['a'], 3, null],
    );
    assert.deepEqual(namesIn(ok(await user.get('/trash?record=paged&mode=Isolated'))), ['c', 'a']);
    assertError(await org.server.as('tidy', { records: {} }).get('/trash?record=paged'), 404);
  });

  it('checks each file of a bulk action', async () => {
    const own = await org.clerk.upload('bulk', 'own.txt');
    const others = await org.doctor.upload('bulk', 'others.txt');
    const hidden = await org.doctor.upload('bulk', 'hidden.txt', { private: true });
    const standard = await org.doctor.upload('bulk', 'standard.txt', { mode: 'Standard' });
    const bulk = async (user: typeof org.clerk, change: object, fileIds: string[]) => {
      const { done, refused } = ok(await user.post('/files/bulk', { ...change, fileIds }));
      return [done, refused.map(({ id, code }: { id: string; code: string }) => [id, code])];
    };
    assert.deepEqual(
      await bulk(org.clerk, { action: 'delete' }, [others.id, own.id, own.id, hidden.id, 'none']),
      [
        [own.id],
        [
          [others.id, 'not_allowed'],
          [hidden.id, 'not_found'],
          ['none', 'not_found'],
        ],
      ],
    );
    assert.deepEqual(await bulk(org.clerk, { action: 'restore' }, [own.id]), [[own.id], []]);
    assert.deepEqual(
      await bulk(org.admin, { action: 'setCategory', category: MEDICAL }, [
        standard.id,
        others.id,
        hidden.id,
      ]),
      [
        [others.id],
        [
          [standard.id, 'not_isolated'],
          [hidden.id, 'not_found'],
        ],
      ],
    );
    assert.deepEqual(namesIn(await list(org.clerk, 'bulk')), ['own.txt']);
    const tooMany = { action: 'delete', fileIds: Array(201).fill(own.id) };
    assertError(await org.clerk.post('/files/bulk', tooMany), 400, undefined, /fileIds/);
  });
});

describe('clearing up', () => {
  const org = useOrg();

  it('purges a file, its versions and its blobs after 30 days', async (t) => {
    const kept = await org.clerk.upload('acct', 'kept.txt');
    const keptBlobs = await blobKeys(org.server);
    const { id } = await org.clerk.upload('acct', 'old.txt');
    ok(await org.clerk.post(`/files/${id}/versions`, 'second'));
    ok(await org.clerk.post(`/files/${id}/versions/1/restore`));
    ok(await org.clerk.delete(`/records/acct/files/${id}?mode=Isolated`));
    ok(await org.clerk.delete(`/files/${id}`));
    const linked = await org.clerk.upload('acct', 'linked.txt');
    ok(await org.clerk.delete(`/files/${linked.id}`));

    const trashAfter = async (days: number) => {
      t.mock.timers.enable({ apis: ['Date'], now: Date.now() + days * DAY_MS });
      await runJob(org.server, 'trash-purge');
      t.mock.timers.reset();
      return ok(await org.clerk.get('/trash')).total;
    };
    assert.deepEqual([await trashAfter(29.9), await trashAfter(30.1)], [2, 0]);
    assert.deepEqual(await blobKeys(org.server), keptBlobs);
    assert.equal(ok(await org.clerk.get(`/files/${kept.id}/content`)), 'kept.txt');
    assert.equal(ok(await org.admin.get(`/audit?file=${id}`)).entries[0].action, 'file.purged');
  });

  it('sweeps an orphan after a day, unless it is older than the database', async (t) => {
    const { blobs } = org.server.services;
    await org.clerk.upload('acct', 'named.txt');
    await blobs.put('files/older', [Buffer.from('from another database')]);
    await utimes(join(org.server.dataDir, 'blobs/files/er/older'), 1000, 1000);
    const kept = await blobKeys(org.server);
    await blobs.put('files/orphan', [Buffer.from('left by a crash')]);

    await runJob(org.server, 'orphan-sweep');
    assert.ok((await blobKeys(org.server)).includes('files/orphan'));
    t.mock.timers.enable({ apis: ['Date'], now: Date.now() + 1.1 * DAY_MS });
    await runJob(org.server, 'orphan-sweep');
    assert.deepEqual(await blobKeys(org.server), kept);
  });
});

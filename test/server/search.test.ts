import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertError, ok, type Client } from '../support/server.js';
import { startWard, type Ward } from '../support/ward.js';

describe('GET /search', () => {
  let ward: Ward;
  before(async () => {
    ward = await startWard();
    await ward.insert([['v6', 'Visit', { Reason: 'Said "ouch"', Country: 'DE' }]]);
  });
  after(() => ward.close());

  const search = async (client: Client, q: string, rest = {}) =>
    ok(await client.get(`/search?${new URLSearchParams({ q, ...rest })}`));
  const ids = async (client: Client, q: string, rest = {}) =>
    (await search(client, q, rest)).records.map(({ id }: { id: string }) => id);

  it('finds records that have every word, in any case and any text field', async () => {
    assert.deepEqual(await ids(ward.nurse, 'CHECK'), ['v2', 'v1']);
    assert.deepEqual(await ids(ward.nurse, 'fr  check', { limit: 1 }), ['v2']);
    assert.deepEqual(await ids(ward.nurse, 'check de'), []);
    assert.deepEqual(await ids(ward.nurse, 'e\u0301MIGRÉ'), ['p2']);
  });

  it('takes wildcards, quotes and backslashes as text', async () => {
    for (const q of ['%', '_', '\\', "o'clock"]) assert.deepEqual(await ids(ward.nurse, q), ['v4']);
    assert.deepEqual(await ids(ward.nurse, 'ouch"'), ['v6']);
  });

  it('keeps the words of a quoted phrase together', async () => {
    assert.deepEqual(await ids(ward.nurse, '"100% o"'), ['v4']);
    assert.deepEqual(await ids(ward.nurse, '"o 100%"'), []);
  });

  it('puts matches by name first', async () => {
    assert.deepEqual(await ids(ward.nurse, 'r'), ['p4', 'p2', 'p1', 'v2', 'v1']);
  });

  it('finds nothing by a blank, a field name or the value of a lookup', async () => {
    for (const q of [' ', 'Reason', 'p3']) {
      assert.deepEqual(await search(ward.nurse, q), { files: [], records: [] });
    }
  });

  it('leaves out hidden records, and empties lookups to them', async () => {
    assert.deepEqual(await ids(ward.vip, 'ambassador'), ['p3']);
    assert.deepEqual(await ids(ward.nurse, 'ambassador'), []);
    assert.deepEqual(await ids(ward.french, 'sum'), []);
    assert.deepEqual(await ids(ward.outsider, 'check'), []);
    const [visit] = (await search(ward.nurse, 'sum')).records;
    assert.deepEqual([visit.id, visit.fields.PatientId, visit.lookups], ['v3', null, {}]);
  });

  it('finds a file, and names only a record of it that the caller can see', async () => {
    const editor = ward.staff('editor', { team: 'VIP', permissionSets: ['Administrator'] });
    const file = await editor.upload('p3', 'xray.txt');
    const places = async (client: Client) =>
      (await search(client, 'xray')).files.map(({ recordId }: { recordId: string }) => recordId);
    assert.deepEqual([await places(ward.vip), await places(ward.nurse)], [['p3'], []]);
    ok(await editor.put(`/records/p4/files/${file.id}?mode=Isolated`));
    assert.deepEqual(await places(ward.nurse), ['p4']);
  });

  it('refuses a search that is too long', async () => {
    assertError(await ward.nurse.get(`/search?q=${'a'.repeat(256)}`), 400, 'invalid_request');
  });
});

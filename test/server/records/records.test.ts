import { CompiledQuery } from 'kysely';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { dialectOf } from '../../../server/platform/database/database.js';
import { among } from '../../../server/records/among.js';
import { create, list, names, restrict, startClinic, type Clinic } from '../../support/clinic.js';
import { assertError, ok, record } from '../../support/server.js';

let clinic: Clinic;
before(async () => (clinic = await startClinic()));
after(() => clinic.close());

describe('held records', () => {
  it('describes the apps and what the caller may do in them', async () => {
    const [app] = ok(await clinic.nurse.get('/apps')).apps;
    assert.deepEqual([app.name, app.role], ['Clinic', 'Nurse']);
    const [patient, visit] = app.objects;
    assert.deepEqual([patient.can, patient.visibilityKind], [['update'], 'Teams']);
    assert.deepEqual([visit.nameField, visit.fields[1].object], ['Subject', 'Patient']);
    assert.deepEqual(ok(await clinic.admin.get('/apps')).apps, []);
    assertError(await clinic.admin.get('/objects/Patient/records'), 404);
  });

  it('creates, changes, deletes and restores a record, and keeps its history', async () => {
    const { doctor, nurse } = clinic;
    const id = await create(doctor, 'Patient', { Name: 'One', Weight: 70.5, Insured: false });
    const file = await doctor.upload(id, 'scan.txt');
    const fields = { Weight: null, Country: 'FR' };
    assert.deepEqual(ok(await nurse.patch(`/records/${id}`, { fields })).fields, {
      ...{ Name: 'One', Born: null, Insured: false },
      ...fields,
    });
    assertError(await nurse.delete(`/records/${id}`), 403, 'not_allowed');
    ok(await doctor.delete(`/records/${id}`), 204);
    assertError(await doctor.get(`/records/${id}`), 404);
    assertError(await doctor.get(`/files/${file.id}`), 404);
    assert.deepEqual(await names(doctor, 'Patient', { deleted: true }), ['One']);
    assert.deepEqual(await names(nurse, 'Patient', { deleted: true }), []);
    assertError(await nurse.post(`/records/${id}/restore`), 404);
    ok(await doctor.post(`/records/${id}/restore`));
    ok(await doctor.get(`/files/${file.id}`));

    const first = ok(await nurse.get(`/records/${id}/history?limit=4`));
    const last = ok(await nurse.get(`/records/${id}/history?limit=4&cursor=${first.nextCursor}`));
    assert.deepEqual(
      [...first.entries, ...last.entries].map((e) => [e.userId, e.field, e.oldValue, e.newValue]),
      [
        ['doctor', '$restored', null, null],
        ['doctor', '$deleted', null, null],
        ['nurse', 'Country', null, 'FR'],
        ['nurse', 'Weight', 70.5, null],
        ['doctor', '$created', null, null],
      ],
    );
    const { entries } = ok(await clinic.admin.get(`/audit?record=${id}&action=record`));
    assert.deepEqual(
      entries.map(({ action }: { action: string }) => action),
      ['record.restored', 'record.deleted', 'record.updated', 'record.created'],
    );
  });

  for (const [fields, code, message] of [
    [{}, 'required_field', /Name is required/],
    [{ Name: 'x', Height: 1 }, 'unknown_field', /no field "Height"/],
    [{ Name: 'x', Weight: '70' }, 'invalid_field', /Weight must be a number/],
    [{ Name: 'x', Born: '2023-02-29' }, 'invalid_field', /Born must be a date/],
    [{ Name: 'x', Country: 'ES' }, 'invalid_field', /no choice "ES"/],
    [{ Name: ['x'] }, 'invalid_field', /Name must be text/],
    [{ Name: 'x'.repeat(32_769) }, 'invalid_field', /at most 32768/],
  ] as const) {
    it(`refuses values with ${message}`, async () => {
      const answer = await clinic.doctor.post('/objects/Patient/records', { fields });
      assertError(answer, 422, code, message);
    });
  }

  it('sorts and pages in both directions, ignoring case, with empty values last', async () => {
    const { doctor } = clinic;
    const weights = { 'sort b': 10, 'Sort C': 9.5, 'sort D': null, 'Sort A': 10, 'sort e': null };
    for (const [Name, Weight] of Object.entries(weights)) {
      await create(doctor, 'Patient', { Name, Weight });
    }
    const order = async (query: object) =>
      (await names(doctor, 'Patient', { q: 'SORT', ...query })).map((name) => name.at(-1)).join('');
    assert.equal(await order({}), 'eADCb');
    assert.equal(await order({ sort: 'Name' }), 'AbCDe');
    assert.equal(await order({ sort: '-Name' }), 'eDCbA');
    assert.equal(await order({ sort: 'Weight' }), 'CbADe');
    assert.equal(await order({ sort: '-Weight' }), 'bACDe');
    assert.equal(await order({ filter: { field: 'Weight', op: 'gt', value: 9.5 } }), 'Ab');
    assert.equal((await list(doctor, 'Patient', { q: 'sort', limit: 1 })).total, 5);
  });

  it('looks ids up by their key, and never scans the object for them', async () => {
    const { db } = clinic.services;
    const ofObject = db.selectFrom('records').where('object', '=', 'Patient');
    const query = among(db, ofObject.where('deleted_at', 'is', null), [...'abcdefgh']).selectAll();
    const explain = dialectOf(db) === 'sqlite' ? 'explain query plan' : 'explain';
    const { sql: text, parameters } = query.compile();
    const plan = await db.executeQuery(CompiledQuery.raw(`${explain} ${text}`, [...parameters]));
    assert.doesNotMatch(JSON.stringify(plan.rows), /INDEX records_by_object|SCAN /);
  });

  it('names what is wrong with a sort, a filter or a cursor', async () => {
    const get = (query: string) => clinic.doctor.get(`/objects/Patient/records?${query}`);
    assertError(await get('sort=Height'), 422, 'unknown_field');
    assertError(await get('filter={'), 400, 'invalid_request', /not valid JSON/);
    const deep = '{"or":['.repeat(900) + ']}'.repeat(900);
    assertError(await get(`filter=${deep}`), 400, 'invalid_request', /too deep/);
    const mistyped = 'filter={"field":"Weight","op":"eq","value":"x"}';
    assertError(await get(mistyped), 422, 'invalid_filter', /must be a number/);
    const { nextCursor } = ok(await get('limit=1&sort=Name'));
    assertError(await get(`sort=Weight&cursor=${nextCursor}`), 400, 'invalid_cursor');
  });
});

describe('syncing a record', () => {
  const body = (Name: string, rest = {}) => ({ object: 'Patient', fields: { Name }, ...rest });

  it('writes past the gates, keeps the restriction, and returns only the id', async () => {
    const { admin, doctor, nurse } = clinic;
    assertError(await doctor.put('/records/p-1', body('Synced')), 403);
    assert.deepEqual(ok(await admin.put('/records/p-1', body('Synced')), 201), { id: 'p-1' });
    await restrict(doctor, 'p-1', 'VIP');
    assert.deepEqual(ok(await admin.put('/records/p-1', body('Renamed')), 200), { id: 'p-1' });
    assert.equal(ok(await doctor.get('/records/p-1')).name, 'Renamed');
    assertError(await nurse.get('/records/p-1'), 404);
    const visit = { object: 'Visit', fields: {} };
    assertError(await admin.put('/records/p-1', visit), 409, 'other_object');
  });

  it("takes over a host's id that has files only when told to", async () => {
    const outsider = clinic.as('outsider');
    const file = await outsider.upload('host-1', 'note.txt');
    assertError(await clinic.admin.put('/records/host-1', body('Host')), 409, 'has_files');
    ok(await clinic.admin.put('/records/host-1', body('Host', { adoptFiles: true })));
    assertError(await outsider.get(`/files/${file.id}`), 404);
    ok(await clinic.nurse.get(`/files/${file.id}`));
  });
});

describe('a lookup to a hidden record', () => {
  let [vip, open, visit] = ['', '', ''];
  before(async () => {
    const { doctor } = clinic;
    vip = await create(doctor, 'Patient', { Name: 'A secret' });
    open = await create(doctor, 'Patient', { Name: 'Known' });
    visit = await create(doctor, 'Visit', { Subject: 'hidden' });
    ok(await doctor.patch(`/records/${visit}`, { fields: { Patient: vip } }));
    await create(doctor, 'Visit', { Subject: 'open', Patient: open });
    await restrict(doctor, vip, 'VIP');
  });

  it('reads, filters and sorts as empty', async () => {
    const { doctor, nurse } = clinic;
    const seen = ok(await nurse.get(`/records/${visit}`));
    assert.deepEqual([seen.fields.Patient, seen.lookups], [null, {}]);
    assert.equal(ok(await doctor.get(`/records/${visit}`)).lookups.Patient.name, 'A secret');
    const byValue = { filter: { field: 'Patient', op: 'eq', value: vip } };
    assert.deepEqual(await names(doctor, 'Visit', byValue), ['hidden']);
    assert.deepEqual(await names(nurse, 'Visit', byValue), []);
    const empty = { filter: { field: 'Patient', op: 'isNotSet' } };
    assert.deepEqual(await names(nurse, 'Visit', empty), ['hidden']);
    assert.deepEqual(await names(doctor, 'Visit', { sort: 'Patient' }), ['hidden', 'open']);
    assert.deepEqual(await names(nurse, 'Visit', { sort: 'Patient' }), ['open', 'hidden']);
    assert.deepEqual(await names(nurse, 'Patient', { q: 'secret' }), []);
  });

  it('is refused exactly as an id that never existed', async () => {
    const point = (Patient: string) =>
      clinic.nurse.patch(`/records/${visit}`, { fields: { Patient } });
    assertError(await point(vip), 422, 'invalid_lookup');
    assert.deepEqual((await point(vip)).body, (await point('nothing')).body);
    assertError(await point(visit), 422, 'invalid_lookup');
  });

  it('survives a save, and stays out of the history', async () => {
    const { doctor, nurse } = clinic;
    const { fields } = ok(await nurse.get(`/records/${visit}`));
    ok(await nurse.patch(`/records/${visit}`, { fields }));
    assert.equal(ok(await doctor.get(`/records/${visit}`)).fields.Patient, vip);
    assert.equal(ok(await nurse.get(`/records/${visit}/history`)).entries.length, 1);
    ok(await doctor.patch(`/records/${visit}`, { fields: { Patient: open } }));
    const [masked] = ok(await nurse.get(`/records/${visit}/history`)).entries;
    assert.deepEqual([masked.oldValue, masked.newValue], [null, open]);
    assert.equal(ok(await doctor.get(`/records/${visit}/history`)).entries[0].oldValue, vip);
  });
});

describe('row permissions on writes', () => {
  it('lets nobody create a record outside their rows, or move one there', async () => {
    const filter = { field: 'Country', op: 'eq', value: 'FR' };
    await clinic.admin.deploy([
      record('Group', 'France'),
      record('RowPermission', 'French', { object: 'Patient', group: 'France', filter }),
    ]);
    const permissionSets = ['Administrator', 'Global_View'];
    const french = clinic.staff('french', 'Doctor', { groups: ['France'], permissionSets });
    for (const Country of ['DE', null]) {
      const fields = { Name: 'Moved', Country };
      assertError(await french.post('/objects/Patient/records', { fields }), 403);
    }
    const id = await create(french, 'Patient', { Name: 'Moved', Country: 'FR' });
    const moved = await french.patch(`/records/${id}`, { fields: { Country: 'DE' } });
    assertError(moved, 403, 'outside_your_rows');
    const { records } = await list(clinic.doctor, 'Patient', { q: 'Moved' });
    assert.deepEqual([records.length, records[0].fields.Country], [1, 'FR']);
  });
});

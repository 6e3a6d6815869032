import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import {
  clinicApp,
  create,
  patientObject,
  restrict,
  startClinic,
  type Clinic,
} from '../../support/clinic.js';
import { assertError, ok, record, type Client } from '../../support/server.js';

const CONFIRMED = { confirm: ['clearRecordVisibility'] };

let clinic: Clinic;
before(async () => (clinic = await startClinic()));
after(() => clinic.close());

const sees = async (client: Client, id: string) =>
  (await client.get(`/records/${id}`)).status === 200;
const lines = async (client: Client, route: string) =>
  ok(await client.get(route))
    .trim()
    .split('\r\n')
    .slice(1);
const problemOf = async (records: object[], rest = {}) =>
  (await clinic.admin.tryDeploy(records, rest)).failures
    .map(({ problem }: { problem: string }) => problem)
    .join();

/** A new patient, with every earlier restriction cleared and these criteria in force. */
async function patientUnder(recordVisibility: object, ...others: object[]) {
  await clinic.admin.deploy([patientObject({ recordVisibility: null })], CONFIRMED);
  await clinic.admin.deploy([patientObject({ recordVisibility }), ...others]);
  return create(clinic.director, 'Patient', { Name: 'Subject' });
}

describe('record visibility', () => {
  it('needs Control Visibility, warns first, and leaves a trail', async () => {
    const { doctor, nurse, director, admin } = clinic;
    const id = await patientUnder({ kind: 'Teams' }, record('Team', 'Empty'));
    const route = `/records/${id}/visibility`;
    const overseer = clinic.staff('overseer', 'Nurse', {
      permissionSets: ['Administrator', 'Global_View'],
    });
    assertError(await overseer.put(route, { values: ['VIP'] }), 403, 'not_allowed');
    assertError(await nurse.get(`${route}/choices`), 403);
    assert.equal(ok(await nurse.get(route)).canChange, false);
    assertError(await doctor.put(route, { values: ['Nobody'] }), 422, 'unknown_team');
    assert.deepEqual(ok(await doctor.get(`${route}/choices?q=war`)).choices, [
      { value: 'Ward', label: 'Ward' },
    ]);
    const check = async (team: string) =>
      Object.values(ok(await doctor.post(`${route}/check`, { values: [team] })));
    assert.deepEqual(await check('VIP'), [false, false]);
    assert.deepEqual(await check('Ward'), [true, false]);
    assert.deepEqual(await check('Empty'), [true, true]);

    assert.equal((await restrict(doctor, id, 'Empty')).visible, false);
    assertError(await doctor.put(route, { values: [] }), 404);
    assert.equal((await restrict(director, id, 'VIP')).visible, true);
    const [change] = ok(await doctor.get(`/records/${id}/history`)).entries;
    assert.deepEqual([change.oldValue, change.newValue], [['Empty'], ['VIP']]);
    const logged = async (client: Client) =>
      ok(await client.get(`/audit?record=${id}`)).entries[0].details;
    assert.deepEqual(await logged(admin), { object: 'Patient' });
    assert.deepEqual((await logged(director)).newValues, ['VIP']);
  });

  it('keeps a role to its app', async () => {
    const id = await patientUnder({ kind: 'Roles' }, clinicApp('Lab'));
    assert.deepEqual((await restrict(clinic.director, id, 'Nurse')).values[0].value, 'Nurse');
    const both = clinic.as('both', { appRoles: { Clinic: 'Nurse', Lab: 'Nurse' } });
    assert.equal(await sees(both, id), true);
    assert.equal(await sees(both.withHeaders({ 'Fileward-App': 'Lab' }), id), false);
    const lab = clinic.as('lab', { appRoles: { Lab: 'Doctor' }, permissionSets: ['Global_View'] });
    const refused = await lab.put(`/records/${id}/visibility`, { values: ['Clinic.Doctor'] });
    assertError(refused, 422, 'unknown_app_role');
    await restrict(lab, id, 'Clinic.Nurse', 'Doctor');
    assert.equal(await sees(both, id), true);
    assert.match(
      await problemOf([clinicApp('Clinic', ['Doctor'])]),
      /1 Patient record names a role/,
    );
  });

  it('names users, also those who have not signed in yet', async () => {
    const id = await patientUnder({ kind: 'Users' });
    const { values } = await restrict(clinic.doctor, id, 'doctor', 'newcomer');
    assert.deepEqual(values[0], { value: 'doctor', label: 'Doctor' });
    assert.equal(await sees(clinic.staff('newcomer', 'Reader'), id), true);
    assert.equal(await sees(clinic.nurse, id), false);
    const long = Array.from({ length: 100 }, (_, i) => `${i}`.padEnd(40, 'x'));
    const answer = await clinic.doctor.put(`/records/${id}/visibility`, { values: long });
    assertError(answer, 422, 'too_many_values');
  });

  for (const [type, typed, match, other, bad] of [
    ['checkbox', 'false', false, true, 'maybe'],
    ['number', '2.50', 2.5, 25, 'two'],
    ['text', 'Zürich 1', 'Zürich 1', 'Zürich', 1],
    ['picklist', 'A', 'A', 'B', 'C'],
    ['globalPicklist', 'A', 'A', 'B', 'C'],
    ['lookup', '001A0000006Vm9rIAC', '001A0000006Vm9r', 'other', true],
  ] as const) {
    it(`matches a user field of the type ${type}`, async () => {
      const values = /picklist/i.test(type) ? ['A', 'B'] : [];
      const field = record('UserField', type, { type, values });
      const id = await patientUnder({ kind: 'UserField', field: type }, field);
      const refused = await clinic.director.put(`/records/${id}/visibility`, { values: [bad] });
      assertError(refused, 422, 'invalid_value');
      await restrict(clinic.director, id, typed);
      const user = (value: unknown) => clinic.staff('u', 'Reader', { fields: { [type]: value } });
      assert.deepEqual([await sees(user(match), id), await sees(user(other), id)], [true, false]);
      if (type === 'lookup') {
        const found = await clinic.director.get(`/records/${id}/visibility/choices?q=SUBJ`);
        assert.ok(ok(found).choices.some(({ value }: { value: string }) => value === id));
      }
      if (values.length === 0) return;
      const narrowed = record('UserField', type, { type, values: ['B'] });
      assert.match(await problemOf([narrowed]), /names a value that would be gone/);
      await clinic.admin.deploy([record('UserField', type, { type, values: ['A'] })]);
    });
  }
});

describe('changing the kind of criteria', () => {
  const byUsers = patientObject({ recordVisibility: { kind: 'Users' } });

  it('needs confirming, keeps what it clears, and is undone by a rollback', async () => {
    const { admin, director, nurse } = clinic;
    const id = await patientUnder({ kind: 'Teams' });
    await director.upload(id, 'scan.txt');
    await restrict(director, id, 'VIP');
    const deleteTeam = { delete: [{ type: 'Team', name: 'VIP' }] };
    assert.match(await problemOf([], deleteTeam), /1 Patient record names it/);
    assert.deepEqual(ok(await admin.get('/objects/Patient/restrictions')), { count: 1 });
    assertError(await clinic.doctor.get('/objects/Patient/restrictions.csv'), 403);
    const row = `Patient,${id},Subject,VIP,`;
    assert.deepEqual(await lines(director, '/objects/Patient/restrictions.csv'), [row]);
    assert.match(
      (await lines(admin, '/objects/Patient/restrictions.csv'))[0],
      /,,,"You cannot see/,
    );

    assert.match(await problemOf([byUsers]), /opens 1 record\..*clearRecordVisibility/);
    const { users } = ok(await admin.post('/access/impact', { records: [byUsers] }));
    assert.equal(users.find((user: { id: string }) => user.id === 'nurse').filesGained, 1);
    assert.equal(await sees(nurse, id), false);

    const change = await admin.deploy([byUsers], CONFIRMED);
    const cleared = `/deployments/${change.id}/cleared-restrictions.csv`;
    assert.deepEqual(await lines(director, cleared), [row]);
    const [entry] = ok(await nurse.get(`/records/${id}/history`)).entries;
    assert.deepEqual([entry.userId, entry.oldValue, entry.newValue], ['admin', ['VIP'], []]);

    const rollback = await admin.settled(await admin.post(`/deployments/${change.id}/rollback`));
    assert.deepEqual(rollback.failures, []);
    assert.deepEqual([await sees(nurse, id), await sees(clinic.doctor, id)], [false, true]);
  });

  it('asks again before a rollback clears newer restrictions', async () => {
    const { admin, director, nurse } = clinic;
    const id = await patientUnder({ kind: 'Teams' });
    const change = await admin.deploy([byUsers], CONFIRMED);
    await restrict(director, id, 'doctor');
    const rollBack = async (deployment: { id: string }, body = {}) =>
      admin.settled(await admin.post(`/deployments/${deployment.id}/rollback`, body));
    assert.equal((await rollBack(change)).failures[0].confirm, 'clearRecordVisibility');
    const undone = await rollBack(change, CONFIRMED);
    assert.equal(await sees(nurse, id), true);
    await rollBack(undone);
    assert.equal(await sees(nurse, id), false);
  });
});

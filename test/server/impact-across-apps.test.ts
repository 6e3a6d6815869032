import assert from 'node:assert/strict';
import { it } from 'node:test';
import { clinicApp, create, patientObject, restrict, visitObject } from '../support/clinic.js';
import { ok, startTestServer } from '../support/server.js';

it('previews access that a user has only through their second app', async (t) => {
  const server = await startTestServer();
  t.after(() => server.close());
  const patient = patientObject({ recordVisibility: { kind: 'Roles' } });
  await server.admin.deploy([patient, visitObject(), clinicApp(), clinicApp('Lab')]);
  const doctor = server.as('doctor', { appRoles: { Lab: 'Doctor' } });
  const id = await create(doctor, 'Patient', { Name: 'Sample' });
  await doctor.upload(id, 'result.txt');
  await restrict(doctor, id, 'Doctor');
  const nurse = server.as('nurse', { appRoles: { Clinic: 'Nurse', Lab: 'Doctor' } });
  assert.equal((await nurse.get(`/records/${id}`)).status, 404);
  assert.equal((await nurse.get(`/records/${id}`, { 'Fileward-App': 'Lab' })).status, 200);

  const closed = patientObject({ recordVisibility: { kind: 'Roles' }, defaultRows: 'none' });
  const losses = ok(await server.admin.post('/access/impact', { records: [closed] }));

  assert.deepEqual(losses.users.map((user) => [user.id, user.recordsLost, user.filesLost]).sort(), [
    ['doctor', 1, 1],
    ['nurse', 1, 1],
  ]);
});

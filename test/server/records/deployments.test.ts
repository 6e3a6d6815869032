import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import {
  create,
  PATIENT_FIELDS,
  patientObject,
  startClinic,
  visitObject,
  type Clinic,
} from '../../support/clinic.js';
import { assertError, ok, record } from '../../support/server.js';

const CONFIRMED = { confirm: ['loseFieldValues'] };

let clinic: Clinic;
let [french, german] = ['', ''];
beforeEach(async () => {
  clinic = await startClinic();
  french = await create(clinic.doctor, 'Patient', { Name: 'F', Country: 'FR', Weight: 60 });
  german = await create(clinic.doctor, 'Patient', { Name: 'G', Country: 'DE', Born: '1990-01-31' });
});
afterEach(() => clinic.close());

/** The patient object with some fields changed, or removed where the change is null. */
const patientWith = (changes: Record<string, object | null>) =>
  patientObject({
    fields: PATIENT_FIELDS.filter(({ name }) => changes[name] !== null).map((field) => ({
      ...field,
      ...changes[field.name],
    })),
  });
const fieldsOf = async (id: string) => ok(await clinic.doctor.get(`/records/${id}`)).fields;
const problemsOf = async (records: object[], rest = {}) =>
  (await clinic.admin.tryDeploy(records, rest)).failures.map(
    ({ problem }: { problem: string }) => problem.split(',')[0],
  );

describe('a deployment that changes fields', () => {
  it('goes ahead where every stored value survives', async () => {
    const Country = { values: ['FR', 'DE', 'ES'], type: 'globalPicklist' };
    await clinic.admin.deploy([patientWith({ Insured: null, Born: { type: 'text' }, Country })]);
    const expected = { Name: 'G', Weight: null, Born: '1990-01-31', Country: 'DE' };
    assert.deepEqual(await fieldsOf(german), expected);
  });

  it('lists each loss, and once confirmed erases those values and no others', async () => {
    ok(await clinic.doctor.patch(`/records/${french}`, { fields: { Weight: 61, Name: 'F2' } }));
    const changed = patientWith({
      Weight: null,
      Born: { type: 'number' },
      Country: { values: ['FR'] },
    });
    assert.deepEqual(await problemsOf([changed]), [
      'Removing the field Weight erases stored values in 1 record',
      'Changing the type of Born from date to number erases stored values in 1 record',
      'Narrowing the choices of Country erases stored values in 1 record',
    ]);
    assert.equal((await fieldsOf(french)).Weight, 61);

    await clinic.admin.deploy([changed], CONFIRMED);
    await clinic.admin.deploy([patientObject()]);
    const empty = { Weight: null, Born: null, Insured: null };
    assert.deepEqual(await fieldsOf(french), { ...empty, Name: 'F2', Country: 'FR' });
    assert.deepEqual(await fieldsOf(german), { ...empty, Name: 'G', Country: null });
    const { entries } = ok(await clinic.doctor.get(`/records/${french}/history`));
    assert.deepEqual(
      entries.map(({ field }: { field: string }) => field),
      ['Name', '$created'],
    );
  });

  it('never turns a lookup into text, nor points it at another object unasked', async () => {
    await create(clinic.doctor, 'Visit', { Patient: french });
    const asText = record('Object', 'Visit', { fields: [{ name: 'Patient', type: 'text' }] });
    assert.match((await problemsOf([asText]))[0], /from lookup to text erases/);
    assert.match((await problemsOf([visitObject('Visit')]))[0], /Pointing Patient at Visit erases/);
  });

  it('is previewed with the values gone that a row permission reads', async () => {
    const filter = { field: 'Country', op: 'isSet' };
    await clinic.admin.deploy([
      record('Group', 'Placed'),
      record('RowPermission', 'Placed', { object: 'Patient', group: 'Placed', filter }),
    ]);
    await clinic.staff('placed', 'Doctor', { groups: ['Placed'] }).upload(german, 'scan.txt');
    const records = [patientWith({ Country: { values: ['FR'] } })];
    const { users } = ok(await clinic.admin.post('/access/impact', { records }));
    assert.deepEqual(
      users.map(({ id, filesLost }: { id: string; filesLost: number }) => [id, filesLost]),
      [['placed', 1]],
    );
  });

  it("does not hand a deleted object's ids and files to the host", async () => {
    const file = await clinic.doctor.upload(french, 'scan.txt');
    const names = ['App/Clinic', 'Object/Visit', 'Object/Patient'].map((key) => key.split('/'));
    const removal = { delete: names.map(([type, name]) => ({ type, name })) };
    assert.deepEqual(await problemsOf([], removal), [
      'Deleting the object erases stored values in 2 records',
    ]);
    await clinic.admin.deploy([], { ...removal, ...CONFIRMED });
    assertError(await clinic.as('host').get(`/records/${french}/files`), 404);
    assertError(await clinic.as('host').get(`/files/${file.id}`), 404);
  });
});

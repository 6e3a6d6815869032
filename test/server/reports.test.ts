import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertError, ok, record, type Client } from '../support/server.js';
import { startWard, type Ward } from '../support/ward.js';

const FIGURES = ['sum', 'avg', 'min', 'max'].map((fn) => ({ fn, field: 'Fee' }));
const BY_COUNTRY = {
  object: 'Visit',
  groupBy: ['Country'],
  aggregates: [{ fn: 'count' }, ...FIGURES],
};

describe('reports', () => {
  let ward: Ward;
  before(async () => {
    ward = await startWard();
    await ward.admin.deploy([
      record('Report', 'By_Country', BY_COUNTRY),
      record('Report', 'Visits', { object: 'Visit', columns: ['Reason', 'Fee', 'PatientId'] }),
      record('Report', 'Salaries', { object: 'Payroll', columns: ['Name'] }),
    ]);
  });
  after(() => ward.close());

  const run = async (client: Client, definition: object) =>
    ok(await client.post('/reports/run', { object: 'Visit', ...definition }));

  it('groups, computes and totals', async () => {
    const result = ok(await ward.nurse.get('/reports/By_Country/results'));
    assert.deepEqual(result.rows, [
      ['DE', 2, 80, 40, -20, 100],
      ['FR', 2, 0.3, 0.15, 0.1, 0.2],
      [null, 1, null, null, null, null],
    ]);
    assert.deepEqual(result.totals, [null, 5, 80.3, 20.075, -20, 100]);
    assert.deepEqual(result.columns[2], {
      field: 'Fee',
      fn: 'sum',
      label: 'Sum of Fee due',
      type: 'number',
    });
  });

  it('gives each user their own results', async () => {
    const { rows, totals } = ok(await ward.french.get('/reports/By_Country/results'));
    assert.deepEqual(rows, [['FR', 2, 0.3, 0.15, 0.1, 0.2]]);
    assert.equal(totals[1], 2);
    const insured = { object: 'Patient', groupBy: ['Insured'] };
    assert.deepEqual((await run(ward.nurse, insured)).rows[1], [true, 1]);
    assert.deepEqual((await run(ward.vip, insured)).rows[1], [true, 2]);
  });

  it('reads a lookup to a hidden record as empty, in groups, filters and counts', async () => {
    const byPatient = { groupBy: ['PatientId'] };
    assert.deepEqual((await run(ward.nurse, byPatient)).rows, [
      ['baker', 2],
      ['Émigré', 1],
      [null, 2],
    ]);
    assert.deepEqual((await run(ward.vip, byPatient)).rows[0], ['Ambassador', 1]);

    const counts = async (definition: object) => {
      const counting = { aggregates: [{ fn: 'count' }], ...definition };
      return [(await run(ward.nurse, counting)).totals, (await run(ward.vip, counting)).totals];
    };
    const filter = { field: 'PatientId', op: 'eq', value: 'p3' };
    assert.deepEqual(await counts({ filter }), [[0], [1]]);
    assert.deepEqual(await counts({ filter: { field: 'PatientId', op: 'isNotSet' } }), [[2], [1]]);
    assert.deepEqual(await counts({ aggregates: [{ fn: 'count', field: 'About' }] }), [[1], [2]]);
  });

  it('lists records, sorted and cut where asked', async () => {
    const top = await run(ward.nurse, {
      columns: ['Fee', 'About'],
      sort: { column: 0, descending: true },
      limit: 3,
    });
    assert.deepEqual(top.rows, [
      [100, null],
      [0.2, null],
      [0.1, 'Mutual'],
    ]);
    assert.deepEqual([top.totals, top.truncated], [null, true]);
  });

  it('totals every group, also those past the limit, and no group at all', async () => {
    const cut = await run(ward.nurse, { ...BY_COUNTRY, sort: { column: 2 }, limit: 1 });
    assert.deepEqual([cut.rows.length, cut.rows[0][0], cut.totals[2]], [1, 'FR', 80.3]);
    const none = await run(ward.nurse, { ...BY_COUNTRY, filter: { or: [] } });
    assert.deepEqual([none.rows, none.totals], [[], [null, 0, null, null, null, null]]);
  });

  it('ignores case in "contains"', async () => {
    const filter = { field: 'Name', op: 'contains', value: 'éMIG' };
    const { rows } = await run(ward.nurse, { object: 'Patient', columns: ['Name'], filter });
    assert.deepEqual(rows, [['Émigré']]);
  });

  it('exports CSV in which no cell is a formula, and numbers stay numbers', async () => {
    const { body, headers } = await ward.nurse.get('/reports/Visits/results.csv');
    assert.match(headers.get('Content-Disposition') ?? '', /Visits\.csv/);
    assert.deepEqual(body.split('\r\n'), [
      '\uFEFFReason,Fee due,Patient',
      'Checkup,0.1,baker',
      'checkup,0.2,Émigré',
      "'=SUM(A1),100,",
      "100% o'clock_\\,-20,baker",
      ',,',
      '',
    ]);
  });

  it('hides a report whose object is out of reach', async () => {
    const { reports } = ok(await ward.nurse.get('/reports'));
    assert.deepEqual(
      reports.map(({ name }: { name: string }) => name),
      ['By_Country', 'Visits'],
    );
    const missing = await ward.nurse.get('/reports/Nothing/results');
    assertError(missing, 404);
    for (const route of ['results', 'results.csv']) {
      assert.deepEqual((await ward.nurse.get(`/reports/Salaries/${route}`)).body, missing.body);
    }
    assertError(await ward.outsider.post('/reports/run', { object: 'Visit', columns: ['X'] }), 404);
  });

  it('names what is wrong with a definition, when it is run and when it is deployed', async () => {
    const faults: [object, RegExp][] = [
      [{}, /at least one column/],
      [{ groupBy: ['Nope'] }, /no field "Nope"/],
      [{ aggregates: [{ fn: 'sum', field: 'Reason' }] }, /does not apply to Reason/],
      [{ aggregates: [{ fn: 'avg' }] }, /needs a field/],
      [{ columns: ['Fee'], sort: { column: 1 } }, /numbered 0 to 0/],
      [{ columns: ['Fee'], filter: { field: 'Fee', op: 'eq', value: 'x' } }, /must be a number/],
    ];
    for (const [fields, message] of faults) {
      const definition = { object: 'Visit', ...fields };
      const answer = await ward.nurse.post('/reports/run', definition);
      assertError(answer, 422, 'invalid_report', message);
      const { failures } = await ward.admin.tryDeploy([record('Report', 'Bad', definition)]);
      assert.match(failures[0].problem, message);
    }
  });

  it('keeps a field that a report names from being removed', async () => {
    const { failures } = await ward.admin.tryDeploy([record('Object', 'Payroll')]);
    assert.match(JSON.stringify(failures), /Salaries.*no field/);
  });
});

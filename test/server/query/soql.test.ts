import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { ok, type Client } from '../../support/server.js';
import { startWard, type Ward } from '../../support/ward.js';

let ward: Ward;
before(async () => (ward = await startWard()));
after(() => ward.close());

const run = async (query: string, client: Client = ward.nurse) =>
  ok(await client.post('/query', { query }));

/** The ids that a query gives, joined by spaces. */
async function ids(rest: string, client?: Client) {
  const { records } = await run(`SELECT Id FROM ${rest}`, client);
  return records.map(({ Id }: { Id: string }) => Id).join(' ');
}

async function rows(query: string, client?: Client) {
  return (await run(query, client)).records.map((row: object) => Object.values(row).slice(1));
}

const attributes = (type: string, id: string) => ({ type, url: `/api/v1/records/${id}` });

describe('SOQL results', () => {
  it('are shaped as Salesforce shapes them, with names as they are defined', async () => {
    const query = `select id, fee, patient.insured, PATIENT.insurer__r.name, createddate
      from visit where Id = 'v1'`;
    assert.deepEqual(await run(query), {
      totalSize: 1,
      done: true,
      records: [
        {
          attributes: attributes('Visit', 'v1'),
          Id: 'v1',
          Fee: 0.1,
          Patient: {
            attributes: attributes('Patient', 'p1'),
            Insured: true,
            Insurer__r: { attributes: attributes('Insurer', 'i1'), Name: 'Mutual' },
          },
          CreatedDate: '2025-03-01T12:00:00.000+0000',
        },
      ],
    });
  });

  it('give a parent its id where it shares its name with the lookup', async () => {
    const about = { attributes: attributes('Insurer', 'i1'), Id: 'i1', Name: 'Mutual' };
    for (const fields of ['About, About.Name', 'v.About.Name, Visit.About']) {
      assert.deepEqual(await rows(`SELECT ${fields} FROM Visit v LIMIT 1`), [[about]]);
    }
  });

  it('hold every field for FIELDS(ALL)', async () => {
    const [record] = (await run('SELECT FIELDS(ALL) FROM Insurer')).records;
    const keys = ['attributes', 'Id', 'Name', 'CreatedDate', 'LastModifiedDate'];
    assert.deepEqual(Object.keys(record), keys);
  });

  it('fill only totalSize for COUNT()', async () => {
    const expected = { totalSize: 5, done: true, records: [] };
    assert.deepEqual(await run('SELECT COUNT() FROM Visit'), expected);
    assert.equal((await run('SELECT COUNT() FROM Visit LIMIT 2')).totalSize, 2);
    assert.equal((await run('SELECT COUNT() FROM Visit OFFSET 9')).totalSize, 0);
  });

  it('name aggregates by alias, or else expr0 and on', async () => {
    const { records } = await run(`SELECT Country, COUNT(Id), SUM(Fee) total, AVG(Fee), MAX(Day)
      FROM Visit GROUP BY Country HAVING SUM(Fee) = 0.3`);
    assert.deepEqual(records, [
      {
        attributes: { type: 'AggregateResult' },
        Country: 'FR',
        expr0: 2,
        total: 0.3,
        expr1: 0.15,
        expr2: '2024-04-01',
      },
    ]);
  });
});

describe('WHERE', () => {
  const cases: [condition: string, expected: string][] = [
    ["Reason = 'CHECKUP'", 'v1 v2'],
    ["Reason != 'checkup'", 'v3 v4 v5'],
    ["NOT Reason = 'checkup'", 'v3 v4 v5'],
    ['Reason = null', 'v5'],
    ["Reason = ''", 'v5'],
    ['Reason <> NULL', 'v1 v2 v3 v4'],
    ["Reason > 'CHECK'", 'v1 v2'],
    ["Reason LIKE 'ch_ck%'", 'v1 v2'],
    ["Reason LIKE '%\\%%'", 'v4'],
    ["Reason LIKE '%\\_\\\\'", 'v4'],
    ["Reason = '100% o\\'clock_\\\\'", 'v4'],
    ["NOT Reason LIKE '%'", 'v5'],
    ["Reason = '\\') OR 1=1 --'", ''],
    ["Patient.Name = '\\u00e9MIGRÉ'", 'v2'],
    ["Country IN ('fr', null)", 'v1 v2 v5'],
    ["Country NOT IN ('FR')", 'v3 v4 v5'],
    ["Country NOT IN ('FR', null)", 'v3 v4'],
    ["Id IN ('v1', 'V2')", 'v1'],
    ['Fee IN (100, .1, -20)', 'v1 v3 v4'],
    ['Fee < 0.2', 'v1 v4'],
    ['NOT Fee < 0.2', 'v2 v3 v5'],
    ['Day = 2024-04-01', 'v2'],
    ['Day <= 2024-04-01', 'v1 v2'],
    ['Day > 2024-04-01', 'v3 v4'],
    ['Day < TODAY AND Day = LAST_N_YEARS:999999999999', 'v1 v2 v3 v4'],
    ['Day<LAST_N_DAYS : 1 AND(Fee=-20)', 'v4'],
    ['Day != THIS_WEEK', 'v1 v2 v3 v4 v5'],
    ['CALENDAR_QUARTER(Day) = 2', 'v2 v4'],
    ['CALENDAR_YEAR(Day) > 2024.5', 'v3 v4'],
    ['CreatedDate = 2025-03-01T14:00:00+02:00 AND Fee = 100', 'v3'],
    ['CreatedDate = 2025-03-01 AND NOT CreatedDate > 2025-03-01 AND Fee = 100', 'v3'],
    ['Patient.Insured = true', 'v1 v4'],
    ["Fee = 100 OR Country = 'FR' AND Fee = 0.1", 'v1 v3'],
    ["(Fee = 100 OR Country = 'FR') AND (NOT (Fee = 0.1 OR Fee = 100))", 'v2'],
  ];
  for (const [condition, expected] of cases) {
    it(condition, async () => assert.equal(await ids(`Visit WHERE ${condition}`), expected));
  }

  it('reads an empty checkbox as false', async () => {
    assert.equal(await ids('Patient WHERE Insured = false'), 'p2 p4');
  });
});

describe('ORDER BY, GROUP BY and paging', () => {
  it('sorts text regardless of case, with empty values first unless told', async () => {
    assert.equal(await ids('Patient ORDER BY Name', ward.vip), 'p3 p1 p4 p2');
    assert.equal(await ids('Visit ORDER BY Fee DESC'), 'v5 v3 v2 v1 v4');
    assert.equal(await ids('Visit ORDER BY Country NULLS LAST, Fee'), 'v4 v3 v1 v2 v5');
  });

  it('pages with LIMIT and OFFSET', async () => {
    assert.equal(await ids('Visit LIMIT 2 OFFSET 1'), 'v2 v3');
    assert.equal(await ids('Visit OFFSET 4'), 'v5');
    assert.equal(await ids('Visit LIMIT 0'), '');
  });

  it('groups by a part of a date, and sorts by an aggregate', async () => {
    const query = `SELECT CALENDAR_YEAR(Day), MIN(Fee), COUNT_DISTINCT(Country) FROM Visit
      GROUP BY CALENDAR_YEAR(Day) HAVING COUNT(Id) > 1.5 ORDER BY MIN(Fee)`;
    assert.deepEqual(await rows(query), [
      [2025, -20, 1],
      [2024, 0.1, 1],
    ]);
  });

  it('gives one row of aggregates where nothing matches', async () => {
    const query = 'SELECT COUNT(Id), SUM(Fee) FROM Visit WHERE Fee > 999';
    assert.deepEqual(await rows(query), [[0, null]]);
  });
});

describe('a hidden record', () => {
  const both = async <Result>(read: (client: Client) => Promise<Result>) => [
    await read(ward.nurse),
    await read(ward.vip),
  ];

  it('is in no result, count or aggregate', async () => {
    assert.deepEqual(await both((as) => ids('Patient', as)), ['p1 p2 p4', 'p1 p2 p3 p4']);
    const first = (as: Client) => rows('SELECT MIN(Name), COUNT(Id) FROM Patient', as);
    assert.deepEqual(await both(first), [[['Carter', 3]], [['Ambassador', 4]]]);
    assert.equal((await run('SELECT COUNT() FROM Visit', ward.french)).totalSize, 2);
  });

  it('is empty in a lookup: as a value, and as a parent', async () => {
    const query = "SELECT PatientId, Patient.Name FROM Visit WHERE Id = 'v3'";
    assert.deepEqual(await rows(query), [[null, null]]);
    assert.equal((await rows(query, ward.vip))[0][0], 'p3');
  });

  const filters: [condition: string, expected: string[]][] = [
    ["PatientId = 'p3'", ['', 'v3']],
    ['PatientId = null', ['v3 v5', 'v5']],
    ["Patient.Name LIKE 'Amb%'", ['', 'v3']],
    ["Patient.Name != 'Ambassador' AND Fee = 100", ['v3', '']],
    ["Patient.Insurer__r.Name = 'Mutual'", ['v1 v4', 'v1 v3 v4']],
    ["Patient.Insurer__c = 'i2'", ['', 'v2']],
    ["About.Name = 'Ambassador'", ['', 'v2']],
  ];
  for (const [condition, expected] of filters) {
    it(`cannot be found by ${condition}`, async () => {
      assert.deepEqual(await both((as) => ids(`Visit WHERE ${condition}`, as)), expected);
    });
  }

  it('sorts and groups as an empty lookup does', async () => {
    const sorted = (as: Client) => ids('Visit ORDER BY Patient.Name NULLS LAST', as);
    assert.deepEqual(await both(sorted), ['v1 v4 v2 v3 v5', 'v3 v1 v4 v2 v5']);
    const query = 'SELECT PatientId, COUNT(Id) FROM Visit GROUP BY PatientId';
    assert.deepEqual(await rows(query), [
      [null, 2],
      ['p1', 2],
      ['p2', 1],
    ]);
  });
});

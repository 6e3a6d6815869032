import fc from 'fast-check';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { assertProperty } from '../../support/properties.js';
import { assertError, ok, record } from '../../support/server.js';
import { startWard, type Ward } from '../../support/ward.js';

let ward: Ward;
before(async () => (ward = await startWard()));
after(() => ward.close());

const send = (query: string) => ward.nurse.post('/query', { query });
const WHERE = 'SELECT Id FROM Visit WHERE ';

describe('a refused query', () => {
  /** In each query, ▸ marks where the error must point. */
  const refusals: Record<string, [query: string, message: RegExp][]> = {
    malformed_query: [
      ['▸', /ends too soon/],
      ['▸DELETE FROM Visit', /"DELETE" is not expected/],
      ['SELECT Id, ▸FROM Visit', /"FROM" is not expected/],
      ['SELECT ▸* FROM Visit', /FIELDS\(ALL\)/],
      ['SELECT Id\nFROM Visit\nWHERE Fee = 1 LIMIT 1 ▸WHERE Fee = 1', /line 3, column 23/],
      [`${WHERE}(Fee = 1▸`, /ends too soon/],
      [`${WHERE}(Fee = 1)▸)`, /not expected/],
      [`${WHERE}Fee = 1 ▸Fee = 2`, /expected/],
      [`${WHERE}▸AND Fee = 1`, /expected/],
      [`${WHERE}Fee = 1▸; DROP TABLE records`, /not expected/],
      [`${WHERE}Reason = ▸'open`, /no closing quote/],
      [`${WHERE}Reason = ▸"x"`, /single quotes/],
      [`${WHERE}Reason = ▸'\\q'`, /no escape sequence/],
    ],
    unsupported_query: [
      ['SELECT Id, (▸SELECT Id FROM Visits) FROM Patient', /subquery/],
      [`${WHERE}PatientId IN (▸SELECT Id FROM Patient)`, /subquery/],
      ['SELECT ▸TYPEOF About WHEN Patient THEN Name END FROM Visit', /TYPEOF/],
      ['SELECT ▸toLabel(Country) FROM Visit', /TOLABEL/],
      ['SELECT COUNT(Id) FROM Visit GROUP BY ▸ROLLUP(Country)', /ROLLUP/],
      ['SELECT Id FROM Visit ▸USING SCOPE mine', /USING SCOPE/],
      ['SELECT Id FROM Visit WITH ▸SYSTEM_MODE', /SYSTEM_MODE/],
      ['SELECT Id FROM Visit ▸FOR UPDATE', /FOR/],
      [`${WHERE}Country ▸INCLUDES ('FR')`, /INCLUDES/],
      [`${WHERE}Day = ▸THIS_FISCAL_YEAR`, /FISCAL/],
      [`${WHERE}Id = ▸:id`, /bind variable/],
    ],
    invalid_query: [
      ['SELECT Id, ▸Nope FROM Visit', /Visit has no field "Nope"/],
      ['SELECT ▸Fee.Name FROM Visit', /no lookup "Fee"/],
      ['SELECT ▸About.Born FROM Visit', /no field "Born"/],
      [`${WHERE}Fee = 5 AND Reason = ▸5`, /text in single quotes/],
      [`${WHERE}Fee IN (1, ▸'2')`, /must be a number/],
      [`${WHERE}Day = ▸2025-02-30`, /must be a date/],
      [`${WHERE}Fee ▸> null`, /= or !=/],
      [`${WHERE}Fee ▸LIKE '1%'`, /type number/],
      [`${WHERE}Reason = ▸'\\u0000'`, /NUL/],
      [`${WHERE}▸SUM(Fee) > 1`, /aggregate/],
      ['SELECT ▸SUM(Reason) FROM Visit', /type is text/],
      ['SELECT COUNT(Id), ▸Reason FROM Visit', /GROUP BY/],
      ['SELECT Country FROM Visit GROUP BY Country ORDER BY ▸Fee', /GROUP BY/],
      ['SELECT MIN(Fee) a, ▸MAX(Fee) A FROM Visit', /is taken/],
    ],
    query_too_complex: [
      [`${WHERE}${'('.repeat(20)}▸${'('.repeat(9000)}`, /20 levels/],
      [`${WHERE}${'NOT '.repeat(21)}▸${'NOT '.repeat(500)}Fee = 1`, /20 levels/],
      [`${WHERE}${'Fee = 1 OR '.repeat(500)}▸Fee = 1`, /500 comparisons/],
      [`${WHERE}Reason = ▸'${'a'.repeat(4001)}'`, /4,000 characters/],
      [`${WHERE.padEnd(50_000)}▸Fee = 1`, /50,000 characters/],
      [`▸SELECT ${'Id, '.repeat(900)}Id FROM Visit`, /900 fields/],
      ['SELECT ▸a.b.c.d.e.f.Name FROM Visit', /5 lookups in a row/],
    ],
  };

  for (const [code, cases] of Object.entries(refusals)) {
    for (const [marked, message] of cases) {
      it(`gets ${code} and its position: ${marked.slice(0, 70).replaceAll('\n', ' ')}`, async () => {
        const answer = await send(marked.replace('▸', ''));
        assertError(answer, 400, code, message);
        const lines = marked.slice(0, marked.indexOf('▸')).split('\n');
        const column = (lines.at(-1) ?? '').length + 1;
        assert.deepEqual(answer.body.error.position, { line: lines.length, column });
      });
    }
  }

  it('tells nothing about an object that is out of reach', async () => {
    const [hidden, missing] = [await send('SELECT X FROM Payroll'), await send('SELECT X FROM No')];
    assertError(hidden, 404, 'not_found');
    assert.deepEqual(hidden.body, missing.body);

    await ward.admin.deploy([
      record('App', 'Desk', { objects: ['Visit'], roles: [{ name: 'A' }] }),
    ]);
    const clerk = ward.as('clerk', { appRoles: { Desk: 'A' } });
    const select = (field: string) =>
      clerk.post('/query', { query: `SELECT Patient.${field} FROM Visit LIMIT 1` });
    assert.equal(ok(await select('Name')).records[0].Patient, null);
    assertError(await select('Born'), 400, 'invalid_query', /This lookup has no field/);
  });
});

describe('any text', () => {
  const pick = (words: string) => fc.constantFrom(...words.split(' '));
  const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((p) => p.join(' '));
  const maybe = (keywords: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.oneof(fc.constant(''), joined(fc.constant(keywords), ...parts));
  const list = (item: fc.Arbitrary<string>) =>
    fc.array(item, { minLength: 1, maxLength: 2 }).map((items) => items.join(', '));

  const field = pick('Id Reason Country Fee Day About CreatedDate Patient.Insured About.Name');
  const fn = pick('COUNT COUNT_DISTINCT SUM AVG MIN MAX CALENDAR_MONTH DAY_ONLY');
  const call = fc.tuple(fn, field).map(([name, argument]) => `${name}(${argument})`);
  const term = fc.oneof({ weight: 3, arbitrary: field }, { weight: 1, arbitrary: call });
  const literal = fc.oneof(
    pick(`null true 0 -1.5 ${'9'.repeat(400)} 0.${'0'.repeat(320)}1 USD5 TODAY NEXT_N_WEEKS:0`),
    pick('0000-01-01 2024-13-01 9999-12-31T23:59:59-12:00 2024-01-01T25:61:00Z'),
    fc.string({ unit: pick("a % _ \\\\ \\' \\% \\ud800 é 😀 ?  $1") }).map((text) => `'${text}'`),
  );
  const comparison = fc.oneof(
    joined(term, pick('= != < >= LIKE'), literal),
    joined(term, fc.constantFrom('IN (', 'NOT IN ('), list(literal), fc.constant(')')),
  );
  const condition = fc.oneof(comparison, joined(comparison, pick('AND OR'), comparison));
  const number = pick(`0 1 ${'9'.repeat(30)}`);
  const query = field.chain((key) =>
    joined(
      fc.constant('SELECT'),
      fc.oneof(list(fc.oneof(fc.constant(key), call)), list(field), pick('COUNT() FIELDS(ALL)')),
      fc.constant('FROM Visit'),
      maybe('WHERE', condition),
      maybe('GROUP BY', fc.constant(key), maybe('HAVING', comparison)),
      maybe('ORDER BY', fc.oneof(fc.constant(key), term), pick('ASC DESC')),
      maybe('LIMIT', number),
      maybe('OFFSET', number),
    ),
  );
  const noise = fc.oneof(pick("( ) , . ' NOT AND FROM null ()"), fc.string({ unit: 'binary' }));
  const damaged = fc.tuple(query, fc.nat(), fc.nat(2), noise).map(([text, at, drop, insert]) => {
    const words = text.split(' ');
    return words.toSpliced(at % words.length, drop, insert).join(' ');
  });

  it('is answered or refused, never with a 500', async () => {
    const statuses = new Set<number>();
    const property = fc.asyncProperty(fc.oneof(query, query, damaged), async (text) => {
      const { status, body } = await send(text);
      assert.ok([200, 400, 404].includes(status), JSON.stringify(body));
      statuses.add(status);
    });
    await assertProperty(property, 25);
    assert.ok(statuses.has(200) && statuses.has(400));
  });

  it('keeps the meaning of nested NOT, AND and OR', async () => {
    type Node = { text: string; holds: (id: string) => boolean };
    const visits = ['v1', 'v2', 'v3', 'v4', 'v5'];
    const { node } = fc.letrec<{ node: Node }>((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        fc.subarray(visits, { minLength: 1 }).map((some) => ({
          text: `Id IN ('${some.join("', '")}')`,
          holds: (id: string) => some.includes(id),
        })),
        tie('node').map((a) => ({ text: `NOT ${a.text}`, holds: (id: string) => !a.holds(id) })),
        tie('node').map((a) => ({ ...a, text: `(${a.text})` })),
        fc.tuple(tie('node'), fc.boolean(), tie('node')).map(([a, both, b]) => ({
          text: `(${a.text} ${both ? 'AND' : 'OR'} ${b.text})`,
          holds: (id: string) => (both ? a.holds(id) && b.holds(id) : a.holds(id) || b.holds(id)),
        })),
      ),
    }));
    const property = fc.asyncProperty(node, async ({ text, holds }) => {
      const found = ok(await send(WHERE + text)).records.map(({ Id }: { Id: string }) => Id);
      assert.deepEqual(found, visits.filter(holds));
    });
    await assertProperty(property, 8);
  });
});

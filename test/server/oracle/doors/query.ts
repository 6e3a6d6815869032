import assert from 'node:assert/strict';
import { ok } from '../../../support/server.js';
import { visibleRecords, type Body } from '../expectations.js';
import { OBJECTS } from '../generate/vocabulary.js';
import { heldRecord, reachesObject, visibleParent } from '../model/records.js';
import { assertSameSet, idsOf, NEVER_EXISTED, type Door } from '../visit.js';

const ROUTE = 'POST /query';

export default {
  routes: [ROUTE],
  share: 0.8,
  runsQueries: true,
  async check(visit) {
    const { org, reader, random } = visit;
    const object = random.pick(OBJECTS);
    const send = (query: string) => visit.ask(ROUTE, { body: { query } });
    const run = async (query: string) => ok(await send(query));

    if (!reachesObject(reader, object)) {
      const refusal = async (name: string) => {
        const { status, body } = await send(`SELECT Id FROM ${name}`);
        return [status, body.error?.code, body.error?.message.replaceAll(name, 'NAME')];
      };
      return assert.deepEqual(await refusal(object), await refusal('Unheard'));
    }

    const rows = visibleRecords(visit, ROUTE, object).map((held) => {
      const parent = visibleParent(reader, held);
      return { id: held.id, parent, grandparent: parent && visibleParent(reader, parent) };
    });
    assert.equal((await run(`SELECT COUNT() FROM ${object}`)).totalSize, rows.length);

    const selectIds = async (rest: string) =>
      (await run(`SELECT Id FROM ${object} ${rest}`)).records.map(({ Id }: Body) => Id);
    assert.deepEqual(
      await selectIds('ORDER BY Id LIMIT 2 OFFSET 1'),
      idsOf(rows).sort().slice(1, 3),
    );
    if (!reachesObject(reader, 'Account')) return;

    const joined = await run(`SELECT Id, Parent.Name, Parent.Parent.Name FROM ${object}`);
    assertSameSet(
      joined.records.map(({ Id, Parent }: Body) => [Id, Parent?.Name, Parent?.Parent?.Name]),
      rows.map(({ id, parent, grandparent }) => [
        id,
        parent?.fields.Name,
        grandparent?.fields.Name,
      ]),
    );

    const target = heldRecord(org, random.pick(org.records).fields.Parent);
    const pointing = rows.filter(({ parent }) => parent && parent === target);
    const { where, matching } = random.pick([
      { where: `Parent = '${target?.id ?? NEVER_EXISTED}'`, matching: pointing },
      { where: `Parent.Name = '${target?.fields.Name}'`, matching: pointing },
      { where: 'Parent = null', matching: rows.filter(({ parent }) => !parent) },
      { where: 'Parent.Name != null', matching: rows.filter(({ parent }) => parent) },
    ]);
    assertSameSet(await selectIds(`WHERE ${where}`), idsOf(matching));

    const grouped = await run(
      `SELECT Parent.Name name, COUNT(Id) n FROM ${object} GROUP BY Parent.Name`,
    );
    const names = rows.map(({ parent }) => parent?.fields.Name ?? null);
    assertSameSet(
      grouped.records.map(({ name, n }: Body) => [name, n]),
      [...new Set(names)].map((name) => [name, names.filter((one) => one === name).length]),
    );
  },
} satisfies Door;

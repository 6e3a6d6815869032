import assert from 'node:assert/strict';
import { visibleRecords } from '../expectations.js';
import { randomFilter } from '../generate/filters.js';
import { OBJECTS } from '../generate/vocabulary.js';
import { matches } from '../model/filters.js';
import type { HeldRecord } from '../model/org.js';
import { fieldsFor, reachesObject, visibleParent } from '../model/records.js';
import { assertSameSet, type Door } from '../visit.js';

const ROUTE = 'POST /reports/run';

export default {
  routes: [ROUTE],
  share: 0.6,
  runsQueries: true,
  async check(visit) {
    const { reader, random } = visit;
    const object = random.pick(OBJECTS);
    const field = random.pick(['Country', 'Parent']);
    const filter = random.chance(0.4) ? randomFilter(random) : null;
    const aggregates = [
      { fn: 'count' },
      { fn: 'count', field: 'Parent' },
      { fn: 'max', field: 'Amount' },
    ];
    const body = { object, filter, groupBy: [field], aggregates };
    const verdict = { visible: reachesObject(reader, object), subject: 'object' };
    const answer = await visit.read(ROUTE, { body }, verdict);
    if (!answer) return;

    const rows = visibleRecords(visit, ROUTE, object).filter(
      (held) => !filter || matches(filter, fieldsFor(reader, held), reader),
    );
    const groupOf = (held: HeldRecord) =>
      field === 'Parent' ? (visibleParent(reader, held)?.fields.Name ?? null) : held.fields[field];
    const measures = (group: HeldRecord[]) => {
      const amounts = group.flatMap(({ fields }) => fields.Amount ?? []) as number[];
      const withParent = group.filter((held) => visibleParent(reader, held));
      return [group.length, withParent.length, amounts.length > 0 ? Math.max(...amounts) : null];
    };
    assertSameSet(
      answer.body.rows,
      [...new Set(rows.map(groupOf))].map((key) => [
        key,
        ...measures(rows.filter((held) => groupOf(held) === key)),
      ]),
    );
    assert.deepEqual(answer.body.totals.slice(-aggregates.length), measures(rows));
  },
} satisfies Door;

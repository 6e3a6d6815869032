import { csvRows, visibleRecords } from '../expectations.js';
import { OBJECTS } from '../generate/vocabulary.js';
import { fieldsFor, reachesObject } from '../model/records.js';
import { assertSameSet, type Door } from '../visit.js';

const ROUTE = 'GET /objects/{name}/records.csv';

export default {
  routes: [ROUTE],
  share: 0.2,
  async check(visit) {
    const { reader, random } = visit;
    const name = random.pick(OBJECTS);
    const verdict = { visible: reachesObject(reader, name), subject: 'name' };
    const answer = await visit.read(ROUTE, { name }, verdict);
    if (!answer) return;
    assertSameSet(
      csvRows(answer).map((row) => [row[0], row.at(-1)]),
      visibleRecords(visit, ROUTE, name).map((held) => [
        held.id,
        fieldsFor(reader, held).Parent ?? '',
      ]),
    );
  },
} satisfies Door;

import { csvRows, visibleRecords, type Body } from '../expectations.js';
import { OBJECTS } from '../generate/vocabulary.js';
import { reachesObject, visibleParent } from '../model/records.js';
import { assertSameSet, type Door } from '../visit.js';

const LIST = 'GET /reports';
const RESULTS = 'GET /reports/{name}/results';
const EXPORT = 'GET /reports/{name}/results.csv';

/** Each object has a saved report of the same name, which lists Name and Parent. */
export default {
  routes: [LIST, RESULTS, EXPORT],
  share: 0.5,
  runsQueries: true,
  async check(visit) {
    const { reader, random } = visit;
    const reached = visit.expected(LIST, OBJECTS, (object) => reachesObject(reader, object));
    assertSameSet(
      (await visit.ask(LIST)).body.reports.map(({ name }: Body) => name),
      reached,
    );

    const name = random.pick(OBJECTS);
    const verdict = { visible: reached.includes(name), subject: 'name' };
    const rows = visibleRecords(visit, RESULTS, name).map((held) => [
      held.fields.Name,
      visibleParent(reader, held)?.fields.Name ?? null,
    ]);
    const results = await visit.read(RESULTS, { name }, verdict);
    if (results) assertSameSet(results.body.rows, rows);
    const exported = await visit.read(EXPORT, { name }, verdict);
    if (exported)
      assertSameSet(
        csvRows(exported),
        rows.map((row) => row.map((cell) => cell ?? '')),
      );
  },
} satisfies Door;

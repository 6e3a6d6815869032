import { changeSomething } from '../changes.js';
import { someLists, visibleRecords } from '../expectations.js';
import { OBJECTS } from '../generate/vocabulary.js';
import { seesFile } from '../model/files.js';
import { reaches, reachesObject } from '../model/records.js';
import { turnedAwayWith } from '../model/users.js';
import { assertSameSet, idsOf, type Door, type Visit } from '../visit.js';

const FILES = 'GET /records/{id}/files';
const RECORDS = 'GET /objects/{name}/records';

/** The same requests before and after a change, so that anything cached would be served again. */
export default {
  routes: [FILES, RECORDS],
  share: 0.2,
  writes: true,
  async check(first) {
    const lists = someLists(first, 2);
    const name = first.random.pick(OBJECTS);

    async function look(visit: Visit) {
      const { reader } = visit;
      const status = turnedAwayWith(reader);
      const judged = (visible: boolean, subject = 'id') =>
        status ? { visible: true, refusals: { [status]: true } } : { visible, subject };

      for (const { id, mode, files } of lists) {
        const answer = await visit.read(
          FILES,
          { id, query: { mode } },
          judged(reaches(reader, id)),
        );
        const shown = files.filter((file) => seesFile(reader, file));
        if (answer)
          assertSameSet(
            [answer.body.total, ...idsOf(answer.body.files)],
            [shown.length, ...idsOf(shown)],
          );
      }
      const answer = await visit.read(
        RECORDS,
        { name },
        judged(reachesObject(reader, name), 'name'),
      );
      const shown = visibleRecords(visit, RECORDS, name);
      if (answer)
        assertSameSet(
          [answer.body.total, ...idsOf(answer.body.records)],
          [shown.length, ...idsOf(shown)],
        );
    }

    await look(first);
    await look(await changeSomething(first));
  },
} satisfies Door;

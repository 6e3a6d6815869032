import { assertRecord } from '../expectations.js';
import { randomFields } from '../generate/org.js';
import { FIRST_ACCOUNTS, OBJECTS, secretWord } from '../generate/vocabulary.js';
import { hasRight, passesGate3, reaches, reachesObject } from '../model/records.js';
import type { Door } from '../visit.js';

const ROUTE = 'POST /objects/{name}/records';

export default {
  routes: [ROUTE],
  share: 0.3,
  writes: true,
  async check({ org, reader, random, write }) {
    const object = random.pick(OBJECTS);
    const Parent = random.maybe(FIRST_ACCOUNTS, 0.5);
    const Name = `Record ${secretWord(org.records.length)}`;
    const fields = { ...randomFields(random), Name, Parent };
    const refusals = {
      403: !hasRight(reader, object, 'create') || !passesGate3(reader, { object, fields }),
      422: Parent !== null && !reaches(reader, Parent),
    };
    const verdict = { visible: reachesObject(reader, object), subject: 'name', refusals };
    await write(ROUTE, { name: object, body: { fields } }, verdict, ({ body }) => {
      const restriction = { values: [], app: '' };
      const held = { id: body.id, object, fields, restriction, deleted: false };
      org.records.push(held);
      assertRecord(reader, body, held);
    });
  },
} satisfies Door;

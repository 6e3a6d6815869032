import { assertRecord } from '../expectations.js';
import { seesRecord } from '../model/records.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /records/{id}';

export default {
  routes: [ROUTE],
  share: 0.3,
  async check({ org, reader, random, read }) {
    for (const held of random.sample(org.records, 4)) {
      const answer = await read(ROUTE, { id: held.id }, { visible: seesRecord(reader, held) });
      if (answer) assertRecord(reader, answer.body, held);
    }
  },
} satisfies Door;

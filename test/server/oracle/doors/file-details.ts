import { assertFile } from '../expectations.js';
import { seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /files/{id}';

export default {
  routes: [ROUTE],
  share: 0.4,
  async check({ org, reader, random, read }) {
    for (const file of random.sample(org.files, 6)) {
      const answer = await read(ROUTE, { id: file.id }, { visible: seesFile(reader, file) });
      if (answer) assertFile(reader, answer.body, file);
    }
  },
} satisfies Door;

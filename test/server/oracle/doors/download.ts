import assert from 'node:assert/strict';
import { contentOf } from '../build.js';
import { someFiles } from '../expectations.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /files/{id}/content';

export default {
  routes: [ROUTE],
  share: 0.3,
  async check(visit) {
    for (const { file, id, visible } of someFiles(visit)) {
      const version = visit.random.maybe([1, file.contents.length], 0.5) ?? undefined;
      const from = visit.random.pick([0, 3]);
      const headers = from > 0 ? { Range: `bytes=${from}-` } : undefined;
      const answer = await visit.read(ROUTE, { id, query: { version }, headers }, { visible });
      if (answer) assert.equal(answer.body, contentOf(file, version).slice(from));
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { someRecords, type Body } from '../expectations.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /records/{id}/history';

export default {
  routes: [ROUTE],
  share: 0.15,
  async check(visit) {
    for (const { held, id, visible } of someRecords(visit)) {
      if (!(await visit.read(ROUTE, { id }, { visible }))) continue;
      const { entries } = await visit.pages(ROUTE, { id }, 'entries');
      const fields = entries.map(({ field }: Body) => field);
      assert.equal(fields.at(-1), '$created');
      if (held.restriction.values.length > 0) assert.ok(fields.includes('$visibility'));
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { contentOf } from '../build.js';
import { changeSomething } from '../changes.js';
import { someFiles } from '../expectations.js';
import { seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ISSUE = 'POST /files/{id}/tickets';
const USE = 'GET /downloads/{ticket}';

export default {
  routes: [ISSUE, USE],
  share: 0.15,
  writes: true,
  async check(visit) {
    const issued = [];
    for (const { file, id, visible } of someFiles(visit, 3)) {
      const answer = await visit.read(ISSUE, { id, body: {} }, { visible });
      if (answer) issued.push({ file, ticket: answer.body.route.split('/').at(-1) });
    }
    const later = await changeSomething(visit);
    for (const { file, ticket } of issued) {
      const answer = await later.redeem(USE, { ticket }, seesFile(later.reader, file));
      if (answer) assert.equal(answer.body, contentOf(file));
    }
  },
} satisfies Door;

import { assertFile, someFiles } from '../expectations.js';
import { mayEditFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'PATCH /files/{id}';

export default {
  routes: [ROUTE],
  share: 0.15,
  async check(visit) {
    for (const { file, id, visible } of someFiles(visit)) {
      const parts = { id, body: { description: `About ${file.word}` } };
      const refusals = { 403: !mayEditFile(visit.reader, file) };
      const answer = await visit.write(ROUTE, parts, { visible, refusals });
      if (answer) assertFile(visit.reader, answer.body, file);
    }
  },
} satisfies Door;

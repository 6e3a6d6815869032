import assert from 'node:assert/strict';
import { contentOf } from '../build.js';
import { someFiles } from '../expectations.js';
import { mayEditFile } from '../model/files.js';
import type { Door } from '../visit.js';

const LIST = 'GET /files/{id}/versions';
const ADD = 'POST /files/{id}/versions';
const RESTORE = 'POST /files/{id}/versions/{version}/restore';

export default {
  routes: [LIST, ADD, RESTORE],
  share: 0.2,
  writes: true,
  async check(visit) {
    for (const { file, id, visible } of someFiles(visit)) {
      const verdict = { visible, refusals: { 403: !mayEditFile(visit.reader, file) } };
      const add = (content: string) => () => file.contents.push(content);
      const body = `Paper ${file.word}, revised`;
      if (visit.random.chance(0.5)) await visit.write(ADD, { id, body }, verdict, add(body));
      else await visit.write(RESTORE, { id, version: 1 }, verdict, add(contentOf(file, 1)));

      const answer = await visit.read(LIST, { id }, { visible });
      if (answer) assert.equal(answer.body.versions.length, file.contents.length);
    }
  },
} satisfies Door;

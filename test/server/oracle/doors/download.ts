import assert from 'node:assert/strict';
import { contentOf } from '../build.js';
import { seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /files/{id}/content';

export default {
  routes: [ROUTE],
  async check({ org, reader, random, read, some }) {
    for (const file of some(org.files, (file) => seesFile(reader, file))) {
      const version = random.maybe([1, file.versions], 0.5) ?? undefined;
      const from = random.pick([0, 3]);
      const headers = from > 0 ? { Range: `bytes=${from}-` } : undefined;
      const parts = { id: file.id, query: { version }, headers };
      const answer = await read(ROUTE, parts, { visible: seesFile(reader, file) });
      if (answer) assert.equal(answer.body, contentOf(file, version).slice(from));
    }
  },
} satisfies Door;

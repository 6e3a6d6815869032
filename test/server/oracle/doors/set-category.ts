import assert from 'node:assert/strict';
import { CATEGORIES } from '../generate/vocabulary.js';
import { activeRules, hasIsolatedLink, seesFile } from '../model/files.js';
import { has } from '../model/users.js';
import type { Door } from '../visit.js';

const ROUTE = 'PUT /files/{id}/category';

export default {
  routes: [ROUTE],
  share: 0.25,
  writes: true,
  prefers: (reader) => has(reader, 'Manage_Categories'),
  async check({ org, reader, random, write, some }) {
    for (const file of some(org.files, (file) => seesFile(reader, file))) {
      const category = random.maybe(CATEGORIES.flat(), 0.8);
      const refusals = {
        403: !has(reader, 'Manage_Categories'),
        409: category !== null && !hasIsolatedLink(file),
        422: category !== null && activeRules(org.rules, category).length === 0,
      };
      const verdict = { visible: seesFile(reader, file), refusals };
      await write(ROUTE, { id: file.id, body: { category } }, verdict, ({ body }) => {
        file.category = category;
        assert.equal(body.visible, seesFile(reader, file));
      });
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { contentOf } from '../build.js';
import { assertFile, someLists } from '../expectations.js';
import { CATEGORIES, IN_EVERY_TEXT } from '../generate/vocabulary.js';
import { sameCategory, seesFile } from '../model/files.js';
import { mayEditRecord } from '../model/records.js';
import { has } from '../model/users.js';
import { assertSameSet, type Door } from '../visit.js';

const ROUTE = 'GET /records/{id}/files';
const SORTS = ['date-newest', 'date-oldest', 'size-largest', 'size-smallest', 'name-az', 'name-za'];

export default {
  routes: [ROUTE],
  share: 0.8,
  async check(visit) {
    const { reader, random } = visit;
    for (const { id, mode, files, visible } of someLists(visit, 2)) {
      if (!visible) {
        await visit.read(ROUTE, { id, query: { mode } }, { visible });
        continue;
      }
      const q = random.maybe(['secret', IN_EVERY_TEXT, random.pick(files).word], 0.25) ?? undefined;
      const category = random.maybe(CATEGORIES.flat(), 0.15) ?? undefined;
      const sought = files
        .filter((file) => q === IN_EVERY_TEXT || file.word.startsWith(q ?? ''))
        .filter((file) => !category || sameCategory(file.category, category));
      const shown = visit.expected(ROUTE, sought, (file) => seesFile(reader, file));
      const query = { mode, q, category, sort: random.pick(SORTS) };
      const list = await visit.list(ROUTE, { id, query }, 'files', shown);

      for (const file of shown) {
        const row = list.files.find((listed: { id: string }) => listed.id === file.id);
        assertFile(reader, row, file, id);
        assert.equal(row.snippet, q && contentOf(file));
      }
      const actions = ['upload'];
      if (mode === 'Isolated') actions.push('markPrivate');
      if (mode === 'Isolated' && has(reader, 'Manage_Categories')) actions.push('setCategory');
      assertSameSet(list.can, mayEditRecord(reader, id) ? actions : [], "the list's can");
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { someLists, type Body } from '../expectations.js';
import { filesOn, sameCategory, seesFile } from '../model/files.js';
import { mayEditRecord } from '../model/records.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /records/{id}/files-overview';

export default {
  routes: [ROUTE],
  share: 0.2,
  async check(visit) {
    const { org, reader } = visit;
    for (const { id, mode, files, visible } of someLists(visit)) {
      const answer = await visit.read(ROUTE, { id, query: { mode } }, { visible });
      if (!answer) continue;

      const labelled = files.filter((file) => file.category && seesFile(reader, file));
      let counted = 0;
      for (const { name, files: count } of answer.body.categories as Body[]) {
        assert.ok(count > 0, `${name} is named with no file to show`);
        assert.equal(count, labelled.filter((file) => sameCategory(file.category, name)).length);
        counted += count;
      }
      assert.equal(counted, labelled.length);

      const standard = filesOn(org, id, 'Standard').filter((file) => seesFile(reader, file));
      const migrates = mode === 'Isolated' && mayEditRecord(reader, id);
      assert.equal(answer.body.migration.files, migrates ? standard.length : 0);
    }
  },
} satisfies Door;

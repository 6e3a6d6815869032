import assert from 'node:assert/strict';
import { someFiles, someRecords, type Body } from '../expectations.js';
import { FIELDS } from '../generate/vocabulary.js';
import { isAdministrator } from '../model/users.js';
import type { Door } from '../visit.js';

const LOG = 'GET /audit';
const EXPORT = 'GET /audit.csv';

const detailsOf = (entries: Body[]) => JSON.stringify(entries.map(({ details }) => details));

/** Hidden names are looked for in every answer. This adds values, and that the rest is there. */
export default {
  routes: [LOG, EXPORT],
  share: 0.15,
  givesIds: true,
  prefers: isAdministrator,
  async check(visit) {
    const permitted = isAdministrator(visit.reader);
    await visit.readIf(permitted, EXPORT);
    if (!(await visit.readIf(permitted, LOG, { query: { limit: 1 } }))) return;

    for (const { file, id, visible } of someFiles(visit)) {
      const { entries } = await visit.pages(LOG, { query: { file: id } }, 'entries');
      assert.ok(entries.length > 0);
      if (visible) assert.ok(detailsOf(entries).includes(file.word), detailsOf(entries));
    }
    for (const { held, id, visible } of someRecords(visit, 0)) {
      const { entries } = (await visit.ask(LOG, { query: { record: id } })).body;
      const details = detailsOf(entries.filter(({ fileId }: Body) => fileId === null));
      const values = [
        ...Object.keys(FIELDS).map((name) => held.fields[name]),
        ...held.restriction.values,
      ];
      const told = values.filter((value) => details.includes(`"${value}"`));
      if (!visible && !held.deleted) assert.deepEqual(told, [], details);
    }
  },
} satisfies Door;

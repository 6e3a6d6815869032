import assert from 'node:assert/strict';
import { APPS } from '../generate/vocabulary.js';
import { seesFile } from '../model/files.js';
import type { Reader } from '../model/org.js';
import { seesRecord } from '../model/records.js';
import { isAdministrator, onRecord } from '../model/users.js';
import { assertSameSet, idsOf, type Door } from '../visit.js';

const ROUTE = 'GET /access/viewers';

export default {
  routes: [ROUTE],
  share: 0.3,
  givesIds: true,
  prefers: isAdministrator,
  async check({ org, reader, random, readIf, expected }) {
    const [file, held] = [random.pick(org.files), random.pick(org.records)];
    const questions = [
      { query: { file: file.id }, sees: (user: Reader) => seesFile(user, file) },
      { query: { record: held.id }, sees: (user: Reader) => seesRecord(user, held) },
    ];
    for (const { query, sees } of questions) {
      const answer = await readIf(isAdministrator(reader), ROUTE, { query });
      if (!answer) continue;
      const viewers = expected(ROUTE, org.users, (user) =>
        [undefined, ...APPS].some((app) => sees({ ...onRecord(org, user), app })),
      );
      assertSameSet(idsOf(answer.body.users), idsOf(viewers));
      assert.equal(answer.body.total, viewers.length);
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { assertRecord, type Body } from '../expectations.js';
import { IN_EVERY_TEXT } from '../generate/vocabulary.js';
import { seesFile } from '../model/files.js';
import { reaches, seesRecord } from '../model/records.js';
import { assertSameSet, idsOf, type Door } from '../visit.js';

const ROUTE = 'GET /search';

export default {
  routes: [ROUTE],
  share: 0.7,
  runsQueries: true,
  async check({ org, reader, random, ask, expected }) {
    const files = expected(ROUTE, org.files, (file) => seesFile(reader, file));
    const records = expected(ROUTE, org.records, (held) => seesRecord(reader, held));
    const search = async (q: string, limit = 200) =>
      (await ask(ROUTE, { query: { q, limit } })).body;

    const found = await search('secret');
    assertSameSet(idsOf(found.files), idsOf(files));
    assertSameSet(idsOf(found.records), idsOf(records));
    for (const { recordId } of found.files)
      assert.ok(recordId === null || reaches(reader, recordId));
    for (const held of records) {
      assertRecord(
        reader,
        found.records.find(({ id }: Body) => id === held.id),
        held,
      );
    }

    // Hidden matches must not use up the limit.
    const few = await search('secret', 2);
    assert.equal(few.files.length, Math.min(2, files.length));
    assert.equal(few.records.length, Math.min(2, records.length));

    assertSameSet(idsOf((await search(IN_EVERY_TEXT)).files), idsOf(files));

    const { id, word } = random.pick(org.files);
    assertSameSet(
      idsOf((await search(word)).files),
      idsOf(files).filter((one) => one === id),
    );
  },
} satisfies Door;

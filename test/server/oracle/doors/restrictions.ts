import assert from 'node:assert/strict';
import { deployChange, proposeNewCriteria } from '../changes.js';
import { csvRows } from '../expectations.js';
import { OBJECTS } from '../generate/vocabulary.js';
import type { HeldRecord, Reader } from '../model/org.js';
import { seesRecord } from '../model/records.js';
import { isAdministrator } from '../model/users.js';
import { assertSameSet, idsOf, type Answer, type Door } from '../visit.js';

const COUNT = 'GET /objects/{name}/restrictions';
const EXPORT = 'GET /objects/{name}/restrictions.csv';
const CLEARED = 'GET /deployments/{id}/cleared-restrictions.csv';

/** Every restricted record is listed, with values only where the reader sees it. */
function assertListed(reader: Reader, answer: Answer, restricted: HeldRecord[]) {
  const rows = csvRows(answer).map(([, id, , value]) => ({ id, value }));
  for (const held of restricted) {
    const values = rows.filter(({ id, value }) => id === held.id && value);
    assert.equal(values.length > 0, seesRecord(reader, held), `${held.id} in ${answer.bytes}`);
  }
  assertSameSet([...new Set(rows.map(({ id }) => id))], idsOf(restricted));
}

export default {
  routes: [COUNT, EXPORT, CLEARED],
  share: 0.15,
  givesIds: true,
  writes: true,
  prefers: isAdministrator,
  async check(visit) {
    const { org, reader, random, readIf } = visit;
    const permitted = isAdministrator(reader);
    const name = random.pick(OBJECTS);
    const restricted = org.records.filter(
      ({ object, restriction }) => object === name && restriction.values.length > 0,
    );

    const counted = await readIf(permitted, COUNT, { name });
    if (counted) assert.equal(counted.body.count, restricted.length);
    const exported = await readIf(permitted, EXPORT, { name });
    if (exported) assertListed(reader, exported, restricted);

    const { id } = await deployChange(visit, proposeNewCriteria(org, random, name));
    const cleared = await readIf(permitted, CLEARED, { id });
    if (cleared) assertListed(reader, cleared, restricted);
  },
} satisfies Door;

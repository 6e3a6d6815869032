import assert from 'node:assert/strict';
import { someRecords } from '../expectations.js';
import { randomVisibilityValues } from '../generate/org.js';
import type { HeldRecord } from '../model/org.js';
import { hasRight, seatFor, seesRecord } from '../model/records.js';
import type { Door, Visit } from '../visit.js';

const READ = 'GET /records/{id}/visibility';
const CHOICES = 'GET /records/{id}/visibility/choices';
const CHECK = 'POST /records/{id}/visibility/check';
const SET = 'PUT /records/{id}/visibility';

async function change({ org, reader, random, read, write }: Visit, held: HeldRecord) {
  const { id, object } = held;
  const verdict = {
    visible: seesRecord(reader, held),
    refusals: { 403: !hasRight(reader, object, 'controlVisibility') },
  };
  const values = random.chance(0.8) ? randomVisibilityValues(random, org.rules, object) : [];
  const restriction = { values, app: seatFor(reader, object)?.app ?? '' };
  const staysVisible = seesRecord(reader, { ...held, restriction });

  await read(CHOICES, { id }, verdict);
  const check = await read(CHECK, { id, body: { values } }, verdict);
  if (check) assert.equal(check.body.hidesFromYou, !staysVisible);
  await write(SET, { id, body: { values } }, verdict, ({ body }) => {
    held.restriction = restriction;
    assert.equal(body.visible, staysVisible);
  });
}

export default {
  routes: [READ, CHOICES, CHECK, SET],
  share: 0.25,
  writes: true,
  async check(visit) {
    for (const { held, id, visible } of someRecords(visit)) {
      const hasCriteria = visit.org.rules.objects[held.object]?.recordVisibility !== null;
      const answer = await visit.read(READ, { id }, { visible });
      if (answer) {
        const { values, canChange } = answer.body;
        assert.equal(
          canChange,
          hasCriteria && hasRight(visit.reader, held.object, 'controlVisibility'),
        );
        assert.equal(values.length, held.restriction.values.length);
      }
      if (hasCriteria) await change(visit, held);
    }
  },
} satisfies Door;

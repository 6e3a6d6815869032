import assert from 'node:assert/strict';
import { assertRecord, someRecords } from '../expectations.js';
import { randomFields } from '../generate/org.js';
import { FIRST_ACCOUNTS } from '../generate/vocabulary.js';
import { hasRight, passesGate3, reaches, visibleParent } from '../model/records.js';
import { NEVER_EXISTED, send, type Door } from '../visit.js';

const ROUTE = 'PATCH /records/{id}';

export default {
  routes: [ROUTE],
  share: 0.3,
  writes: true,
  async check(visit) {
    const { reader, random, client } = visit;
    for (const { held, id, visible } of someRecords(visit)) {
      const Parent = random.maybe(
        FIRST_ACCOUNTS.filter((other) => other !== id),
        0.5,
      );
      const changes = Object.fromEntries(random.some(Object.entries(randomFields(random)), 0.4));
      // A form that was shown a hidden lookup as empty sends it back as empty.
      const keepsParent = Parent === null && !visibleParent(reader, held);
      const fields = { ...held.fields, ...changes, ...(!keepsParent && { Parent }) };
      const refusals = {
        403: !hasRight(reader, held.object, 'update') || !passesGate3(reader, { ...held, fields }),
        422: Parent !== null && !reaches(reader, Parent),
      };
      const pointingAt = (target: string | null) => ({
        id,
        body: { fields: { ...changes, Parent: target } },
      });
      await visit.write(ROUTE, pointingAt(Parent), { visible, refusals }, ({ body }) => {
        held.fields = fields;
        assertRecord(reader, body, held);
      });

      if (visible && Parent && refusals[422]) {
        const refusal = async (target: string) =>
          String((await send(client, ROUTE, pointingAt(target))).bytes).replaceAll(target, 'ID');
        assert.equal(await refusal(Parent), await refusal(NEVER_EXISTED));
      }
    }
  },
} satisfies Door;

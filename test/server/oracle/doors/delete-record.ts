import { someRecords } from '../expectations.js';
import { hasRight, mayRestoreRecord } from '../model/records.js';
import type { Door } from '../visit.js';

const DELETE = 'DELETE /records/{id}';
const RESTORE = 'POST /records/{id}/restore';

export default {
  routes: [DELETE, RESTORE],
  share: 0.2,
  writes: true,
  async check(visit) {
    const { org, reader } = visit;
    for (const { held, id, visible } of someRecords(visit)) {
      const refusals = { 403: !hasRight(reader, held.object, 'delete') };
      await visit.write(DELETE, { id }, { visible, refusals }, () => (held.deleted = true));
    }
    const deleted = org.records.filter((held) => held.deleted);
    for (const held of visit.some(deleted, (held) => mayRestoreRecord(reader, held))) {
      const visible = mayRestoreRecord(reader, held);
      await visit.write(RESTORE, { id: held.id }, { visible }, () => (held.deleted = false));
    }
  },
} satisfies Door;

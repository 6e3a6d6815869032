import assert from 'node:assert/strict';
import type { Body } from '../expectations.js';
import { randomFilter } from '../generate/filters.js';
import { GROUPS, OBJECTS } from '../generate/vocabulary.js';
import { matches } from '../model/filters.js';
import { seesRecord } from '../model/records.js';
import { isAdministrator, onRecord } from '../model/users.js';
import type { Door } from '../visit.js';

const ROUTE = 'POST /access/row-counts';

/** A proposed filter must not let its author probe rows that record visibility hides from them. */
export default {
  routes: [ROUTE],
  share: 0.2,
  prefers: (reader) => isAdministrator(reader) && !reader.supervisor,
  async check({ org, reader, random, readIf }) {
    const [object, group] = [random.pick(OBJECTS), random.pick(GROUPS)];
    const proposal = { name: 'Proposed', group, filter: randomFilter(random) };
    const answer = await readIf(isAdministrator(reader), ROUTE, { body: { object, proposal } });
    if (!answer || reader.supervisor) return;

    const rows = org.records.filter(
      (held) =>
        held.object === object && seesRecord({ ...reader, app: undefined, staging: true }, held),
    );
    assert.equal(answer.body.total, rows.length);

    const filters = Object.values({
      ...org.rules.rowPermissions,
      ...(reader.staging && org.drafts),
    }).flatMap((one) => (one?.object === object && one.group === group ? [one.filter] : []));
    const mask = { or: [...filters, proposal.filter] };
    const counts = org.users
      .map((user) => onRecord(org, user))
      .filter(({ active, groups }) => active && groups.includes(group))
      .map((member) => rows.filter(({ fields }) => matches(mask, fields, member)).length);
    if (counts.length === 0) return;
    assert.deepEqual(answer.body.groups.find(({ name }: Body) => name === group).rows, {
      least: Math.min(...counts),
      most: Math.max(...counts),
    });
  },
} satisfies Door;

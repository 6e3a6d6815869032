import assert from 'node:assert/strict';
import { randomFields } from '../generate/org.js';
import { FIRST_ACCOUNTS } from '../generate/vocabulary.js';
import { isAdministrator } from '../model/users.js';
import type { Door } from '../visit.js';

const ROUTE = 'PUT /records/{id}';

export default {
  routes: [ROUTE],
  share: 0.12,
  writes: true,
  prefers: isAdministrator,
  async check({ org, reader, random, write }) {
    const held = random.pick(org.records.filter(({ deleted }) => !deleted));
    const { id, object } = held;
    const fields = {
      ...held.fields,
      ...randomFields(random),
      Parent: random.maybe(FIRST_ACCOUNTS, 0.7),
    };
    // It writes past gates 2 to 4, so whether the caller sees the record does not matter.
    const verdict = { visible: true, refusals: { 403: !isAdministrator(reader) } };
    await write(ROUTE, { id, body: { object, fields } }, verdict, ({ body }) => {
      held.fields = fields;
      assert.deepEqual(body, { id });
    });
  },
} satisfies Door;

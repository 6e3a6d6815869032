import assert from 'node:assert/strict';
import { ok } from '../../../support/server.js';
import { empowered } from '../build.js';
import { visibleRecords, type Body } from '../expectations.js';
import { ADMIN, OBJECTS } from '../generate/vocabulary.js';
import { reachesObject } from '../model/records.js';
import { isBuilder } from '../model/users.js';
import type { Door } from '../visit.js';

const DRAFTS = 'GET /staging';
const RECORDS = 'GET /objects/{name}/records';

/** Once drafts are published or discarded, both stages follow the same row permissions. */
export default {
  routes: [DRAFTS, RECORDS],
  share: 0.12,
  givesIds: true,
  writes: true,
  prefers: (reader) => Boolean(reader.staging) && isBuilder(reader),
  async check(visit) {
    const { server, org, reader, random } = visit;
    await visit.readIf(isBuilder(reader) && Boolean(reader.staging), DRAFTS);

    const admin = empowered(server, ADMIN, { 'Fileward-Stage': 'staging' });
    const { version, changes } = ok(await admin.get('/staging'));
    if (changes.length === 0) return;
    if (random.chance(0.7)) {
      const overwrite = changes.map(({ type, name }: Body) => ({ type, name }));
      const published = await admin.post('/staging/publish', { version, overwrite });
      assert.deepEqual((await admin.settled(published)).failures, []);
      const merged = Object.entries({ ...org.rules.rowPermissions, ...org.drafts });
      org.rules.rowPermissions = Object.fromEntries(merged.filter(([, kept]) => kept)) as Body;
    } else {
      ok(await admin.post('/staging/discard', { version }));
    }
    org.drafts = {};

    for (const name of OBJECTS.filter((object) => reachesObject(reader, object))) {
      await visit.list(RECORDS, { name }, 'records', visibleRecords(visit, RECORDS, name));
    }
  },
} satisfies Door;

import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { ok } from '../../../support/server.js';
import { callerFor } from '../callers.js';
import { someLists } from '../expectations.js';
import { filesOn, seesFile } from '../model/files.js';
import { mayEditRecord } from '../model/records.js';
import { turnedAwayWith } from '../model/users.js';
import type { Door } from '../visit.js';

const START = 'POST /records/{id}/migrations';
const PROGRESS = 'GET /migrations/{id}';

export default {
  routes: [START, PROGRESS],
  share: 0.12,
  writes: true,
  async check(visit) {
    const { server, org, reader, client } = visit;
    for (const { id, visible } of someLists(visit)) {
      const refusals = { 403: !mayEditRecord(reader, id) };
      const started = await visit.write(START, { id }, { visible, refusals });
      if (!started) continue;

      const job = { id: started.body.id };
      while (!ok(await client.get(`/migrations/${job.id}`)).done) await setTimeout(1);
      const moved = filesOn(org, id, 'Standard').filter((file) => seesFile(reader, file));
      for (const file of moved) {
        const elsewhere = file.links.filter(({ record }) => record !== id);
        file.links = [...elsewhere, { record: id, mode: 'Isolated' }];
      }
      const progress = await visit.read(PROGRESS, job, { visible: true });
      assert.deepEqual(
        [progress?.body.total, progress?.body.migrated],
        [moved.length, moved.length],
      );

      const other = org.users
        .map((user) => callerFor(server, org, user))
        .find((one) => one.reader.id !== reader.id && !turnedAwayWith(one.reader));
      if (other) await visit.as(other).read(PROGRESS, job, { visible: false });
    }
  },
} satisfies Door;

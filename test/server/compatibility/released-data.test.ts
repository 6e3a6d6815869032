import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { move } from '../../../server/operations/move.js';
import { verifyStorage } from '../../../server/operations/verify.js';
import { readConfig } from '../../../server/platform/config.js';
import { createStorage, POSTGRES_URL, startTestServer } from '../../support/server.js';
import { ask, RELEASED_DATA } from './released-data.js';

/** `actual` without the fields that a later release has added. */
function asRecorded(actual, recorded) {
  if (!(actual instanceof Object && recorded instanceof Object)) return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => asRecorded(item, recorded[index]));
  return Object.fromEntries(
    Object.keys(recorded).map((key) => [key, asRecorded(actual[key], recorded[key])]),
  );
}

for (const release of readdirSync(RELEASED_DATA)) {
  it(`opens the data of ${release} whole, and gives each user the same answers`, async (test) => {
    const { at, answers } = JSON.parse(
      readFileSync(join(RELEASED_DATA, release, 'answers.json'), 'utf8'),
    );
    // Or its trash would have been emptied by now.
    test.mock.timers.enable({ apis: ['Date'], now: at });
    const storage = await createStorage();
    cpSync(join(RELEASED_DATA, release, 'data'), storage.dataDir, { recursive: true });
    if (POSTGRES_URL)
      await move(readConfig(storage), { databaseUrl: storage.env.FILEWARD_DATABASE_URL });
    const server = await startTestServer({ storage });
    test.after(() => server.close().then(storage.remove));

    assert.deepEqual((await verifyStorage(server.services)).problems, []);
    for (const { user, route, ...recorded } of answers) {
      // Downloads are audited, so the log has grown since it was recorded.
      const actual = await ask(server, user, route);
      if (actual.body.entries)
        actual.body.entries = actual.body.entries.slice(-recorded.body.entries.length);
      assert.deepEqual(asRecorded(actual, recorded), recorded, `${user}: ${route}`);
    }
  });
}

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { DOORS } from './doors.js';
import { explore, type Disagreement } from './explore.js';
import { createTally } from './tally.js';

const { ORACLE_SEED, ORACLE_ORGS, ORACLE_DOORS } = process.env;
const FULL_RUN = 200;
const firstSeed = Number(ORACLE_SEED ?? 1);
const orgs = Number(ORACLE_ORGS ?? (ORACLE_SEED ? 1 : FULL_RUN));
const doors = new Map(
  [...DOORS].filter(([name]) => ORACLE_DOORS?.split(',').includes(name) ?? true),
);

assert.ok(Number.isInteger(firstSeed), 'ORACLE_SEED must be a whole number.');
assert.ok(Number.isInteger(orgs) && orgs > 0, 'ORACLE_ORGS must be a whole number above 0.');
assert.ok(doors.size > 0, `ORACLE_DOORS must name some of ${[...DOORS.keys()].join(', ')}.`);

// Half the time would go on syncing data to a disk, where a folder in memory can be had.
if (existsSync('/dev/shm')) process.env.TMPDIR = '/dev/shm';

// This comes before the first test, because from then on the runner tracks every promise.
const tally = createTally();
const disagreements: Disagreement[] = [];
for (let seed = firstSeed; seed < firstSeed + orgs; seed++) {
  disagreements.push(...(await explore(seed, doors, tally)));
}

describe(`the server and the model of the access rules, over ${orgs} random orgs`, () => {
  for (const name of doors.keys()) {
    it(`agree on ${name}`, () => {
      const found = disagreements.filter(({ door }) => door === name);
      assert.ok(found.length === 0, `${found.length} disagreed. The first:\n${found[0]?.report}`);
    });
  }

  // A short replay cannot be expected to meet every case.
  if (orgs >= FULL_RUN) {
    it('were compared on things given and things withheld, at every route', () => {
      const oneSided = [...doors.values()]
        .flatMap(({ routes }) => routes.map((route) => ({ route, ...tally.of(route) })))
        .filter(({ given, withheld }) => Math.min(given, withheld) < 5);
      assert.deepEqual(oneSided, []);
    });
  }
});

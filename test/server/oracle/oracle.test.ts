import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { before, describe, it } from 'node:test';
import { DOORS } from './doors.js';
import type { Findings } from './explore.js';
import { times } from './random.js';
import { total } from './tally.js';

const FULL_RUN = 200;

const { ORACLE_SEED, ORACLE_ORGS, ORACLE_DOORS } = process.env;
const firstSeed = Number(ORACLE_SEED || 1);
const orgs = Number(ORACLE_ORGS || (ORACLE_SEED ? 1 : FULL_RUN));
const names = ORACLE_DOORS ? ORACLE_DOORS.split(',') : [...DOORS.keys()];

assert.ok(Number.isInteger(firstSeed), 'ORACLE_SEED must be a whole number.');
assert.ok(Number.isInteger(orgs) && orgs > 0, 'ORACLE_ORGS must be a whole number above 0.');
assert.ok(
  names.every((name) => DOORS.has(name)),
  `ORACLE_DOORS must list some of ${[...DOORS.keys()].join(',')}.`,
);

function exploreInChild(seeds: number[]): Promise<Findings> {
  const child = fork(new URL(`shard${extname(import.meta.url)}`, import.meta.url), [
    JSON.stringify({ seeds, names }),
  ]);
  return new Promise((resolve, reject) => {
    child.on('message', resolve);
    child.on('close', (code) => reject(new Error(`Exploring ended early, with code ${code}.`)));
  });
}

describe(`the server and the model of the access rules, over ${orgs} random orgs`, () => {
  let findings: Findings[];

  before(async () => {
    const seeds = times(orgs, (index) => firstSeed + index);
    const cores = Math.min(availableParallelism(), orgs, 8);
    const shards = times(cores, (core) => seeds.filter((seed) => seed % cores === core));
    findings = await Promise.all(shards.map(exploreInChild));
  });

  for (const name of ['building the org', ...names]) {
    it(`agree on ${name}`, () => {
      const found = findings
        .flatMap((one) => one.disagreements)
        .filter(({ door }) => door === name);
      const seeds = found.map(({ seed }) => seed).join(', ');
      assert.ok(found.length === 0, `They differ for ORACLE_SEED ${seeds}:\n${found[0]?.report}`);
    });
  }

  // A short replay cannot be expected to meet every case.
  if (orgs >= FULL_RUN) {
    it('were compared on things given and things withheld, at every route', () => {
      const tallies = findings.map(({ tally }) => tally);
      const oneSided = names
        .flatMap((name) => DOORS.get(name)?.routes ?? [])
        .map(
          (route) =>
            [route, total(tallies, route, 'given'), total(tallies, route, 'withheld')] as const,
        )
        .filter(([, given, withheld]) => given === 0 || withheld === 0);
      assert.deepEqual(oneSided, []);
    });
  }
});

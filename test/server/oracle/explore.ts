import assert from 'node:assert/strict';
import { startTestServer, type TestServer } from '../../support/server.js';
import { build } from './build.js';
import { adminOf, callerFor, randomCaller, type Caller } from './callers.js';
import { randomOrg } from './generate/org.js';
import type { Org } from './model/org.js';
import { turnedAwayWith } from './model/users.js';
import { createRandom, times, type Random } from './random.js';
import type { Tally } from './tally.js';
import { describe, send, startVisit, type Door } from './visit.js';

export interface Disagreement {
  door: string;
  report: string;
}

function chooseCallers(server: TestServer, org: Org, door: Door, random: Random) {
  const callers = times(8, () => randomCaller(server, org, random));
  const admitted = callers.filter(({ reader }) => !turnedAwayWith(reader));
  const preferred = random.chance(0.85) && admitted.find(({ reader }) => door.prefers?.(reader));
  return {
    visitor: preferred || admitted[0] || callerFor(server, org, adminOf(org)),
    outsider: callers.slice(0, 2).find(({ reader }) => turnedAwayWith(reader)),
  };
}

/** Gate 1 and the right to staging come before all else, so the ids here need not exist. */
async function assertTurnedAway(outsider: Caller, route: string) {
  const { status } = await send(outsider.connect(), route, {});
  const expected = turnedAwayWith(outsider.reader);
  assert.equal(
    status,
    expected,
    `${route} gave ${status}, not ${expected}, to ${describe(outsider)}`,
  );
}

/** Builds the org of one seed, and visits its doors in a random order, changes among them. */
export async function explore(seed: number, doors: Map<string, Door>, tally: Tally) {
  const disagreements: Disagreement[] = [];
  const org = randomOrg(createRandom(`org ${seed}`));
  const server = await startTestServer();
  try {
    await build(server, org).catch((cause) => {
      throw new Error(`The org of ORACLE_SEED=${seed} could not be built.`, { cause });
    });
    for (const [name, door] of createRandom(`order ${seed}`).shuffle([...doors])) {
      const random = createRandom(`${name} ${seed}`);
      if (!random.chance(door.share ?? 1)) continue;
      const { visitor, outsider } = chooseCallers(server, org, door, random);
      const trail = [`ORACLE_SEED=${seed} as ${describe(visitor)}`];
      try {
        if (outsider) await assertTurnedAway(outsider, door.routes[0] as string);
        await door.check(startVisit({ server, door, random, tally, trail }, visitor));
      } catch (error) {
        disagreements.push({ door: name, report: [...trail, (error as Error).stack].join('\n') });
        if (door.writes) break;
      }
    }
  } finally {
    await server.close();
  }
  return disagreements;
}

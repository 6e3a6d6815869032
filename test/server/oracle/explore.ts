import assert from 'node:assert/strict';
import { startTestServer, type TestServer } from '../../support/server.js';
import { adminOf, build } from './build.js';
import { callerFor, randomCaller, type Caller } from './callers.js';
import { randomOrg } from './generate/org.js';
import type { Org } from './model/org.js';
import { turnedAwayWith } from './model/users.js';
import { createRandom, times, type Random } from './random.js';
import type { Tally } from './tally.js';
import { describe, send, startVisit, type Door } from './visit.js';

export interface Findings {
  disagreements: { door: string; seed: number; report: string }[];
  tally: Tally;
}

/** Reports and queries start a process in each org that runs one, so they keep to a few orgs. */
const ORGS_WITH_QUERIES = 0.1;
const VISITS_THERE = 6;

function chooseCallers(server: TestServer, org: Org, door: Door, random: Random) {
  const callers = times(12, () => randomCaller(server, org, random));
  const admitted = callers.filter(({ reader }) => !turnedAwayWith(reader));
  const preferred = random.chance(0.75) && admitted.find(({ reader }) => door.prefers?.(reader));
  return {
    visitor: preferred || admitted[0] || callerFor(server, org, adminOf(org)),
    outsider: callers.slice(0, 1).find(({ reader }) => turnedAwayWith(reader)),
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

/** The visits to one org, in a random order. Leaving a door out does not change the others. */
function itinerary(seed: number, doors: Map<string, Door>) {
  const withQueries = createRandom(`queries ${seed}`).chance(ORGS_WITH_QUERIES);
  return [...doors]
    .flatMap(([name, door]) => {
      const rounds = door.runsQueries ? Number(withQueries) * VISITS_THERE : 1;
      return times(rounds, (round) => ({
        name,
        door,
        random: createRandom(`${name} ${seed} ${round}`),
      }));
    })
    .filter(({ door, random }) => random.chance(door.share))
    .map((stop) => ({ ...stop, rank: stop.random.between(0, 1e9) }))
    .sort((a, b) => a.rank - b.rank);
}

/** Builds the org of one seed and visits its doors, some of which change it. */
export async function explore(seed: number, doors: Map<string, Door>, findings: Findings) {
  const { disagreements, tally } = findings;
  const org = randomOrg(createRandom(`org ${seed}`));
  const server = await startTestServer();

  async function agrees(door: string, trail: string[], compare: () => Promise<void>) {
    try {
      await compare();
      return true;
    } catch (error) {
      disagreements.push({ door, seed, report: [...trail, (error as Error).stack].join('\n') });
      return false;
    }
  }

  const isBuilt = await agrees('building the org', [], () => build(server, org));
  for (const { name, door, random } of isBuilt ? itinerary(seed, doors) : []) {
    // Text is indexed in the background, which would change answers in the middle of a visit.
    await server.services.jobs.drain();
    const { visitor, outsider } = chooseCallers(server, org, door, random);
    const trail = [`as ${describe(visitor)}`];
    const agreed = await agrees(name, trail, async () => {
      if (outsider) await assertTurnedAway(outsider, door.routes[0] as string);
      await door.check(startVisit({ server, door, random, tally, trail }, visitor));
    });
    if (!agreed && door.writes) break;
  }
  await server.close();
}

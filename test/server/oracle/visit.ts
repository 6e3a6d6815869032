import assert from 'node:assert/strict';
import { ok, type Client, type TestServer } from '../../support/server.js';
import type { Caller } from './callers.js';
import { assertNoLeak } from './leaks.js';
import { recordIds } from './model/records.js';
import { isReadOnly, turnedAwayWith } from './model/users.js';
import type { Random } from './random.js';
import { count, type Tally } from './tally.js';

export type Answer = Awaited<ReturnType<Client['request']>>;

/** A way to reach data. Each file in doors/ exports one as its default. */
export interface Door {
  /** The routes it checks, as the OpenAPI document names them. */
  routes: string[];
  /** The share of orgs in which it is visited. */
  share: number;
  /** It runs reports or queries, which are costly to start. */
  runsQueries?: boolean;
  /** An admin tool may give the ids of what its caller cannot see. */
  givesIds?: boolean;
  /** It changes the org, so after a disagreement the model no longer describes the server. */
  writes?: boolean;
  /** Picks among the random callers, where most would only be refused. */
  prefers?: (reader: Caller['reader']) => boolean;
  check(visit: Visit): Promise<void>;
}

/** What a request sends. `id` and any other key fill the route's placeholders. */
export interface Parts {
  query?: Record<string, unknown>;
  body?: unknown;
  headers?: Record<string, string>;
  [placeholder: string]: unknown;
}

/** What the model says of a request about one thing. */
export interface Verdict {
  visible: boolean;
  /** The statuses that apply, such as `{ 403: !mayEdit }`. Any one of them may be given. */
  refusals?: Record<number, boolean>;
  /** The placeholder, query parameter or key of the body that names the thing. `id` by default. */
  subject?: string;
}

export const NEVER_EXISTED = '0000neverexisted0000';

export function send(client: Client, route: string, { query = {}, body, headers, ...ids }: Parts) {
  const [method, template] = route.split(' ') as [string, string];
  const path = template.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(String(ids[name])));
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given as [string, string][]);
  return client.request(method, `${path}?${search}`, body, headers);
}

/** All that an answer tells, apart from the id that was asked for. */
const outline = ({ status, headers, bytes }: Answer, id: string) => ({
  status,
  headers: [...headers.keys()],
  body: String(bytes).replaceAll(id, 'ID'),
});

export function assertSameSet(actual: unknown[], expected: unknown[], message?: string) {
  const sorted = (items: unknown[]) => items.map((item) => JSON.stringify(item)).sort();
  const [got, wanted] = [sorted(actual), sorted(expected)];
  assert.deepEqual(got, wanted, message && `${message}: got [${got}], expected [${wanted}]`);
}

export const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

interface Setting {
  server: TestServer;
  door: Door;
  random: Random;
  tally: Tally;
  /** The requests so far, for the report of a disagreement. */
  trail: string[];
}

export function createVisit(setting: Setting, caller: Caller) {
  const { server, door, random, tally, trail } = setting;
  const { reader } = caller;
  const client = caller.connect();

  /** Sends a request. `onSuccess` updates the model before the answer is searched for leaks. */
  async function ask(route: string, parts: Parts = {}, onSuccess?: (answer: Answer) => void) {
    const asked = JSON.stringify(parts);
    const answer = await send(client, route, parts);
    trail.push(`${route} ${asked} -> ${answer.status}`);
    if (answer.status < 300) onSuccess?.(answer);
    const answered = `${[...answer.headers.values()].join(' ')} ${answer.bytes}`;
    const changed = onSuccess && answer.status < 300;
    // The answer to a change may describe what that change has just hidden.
    if (!changed) assertNoLeak(reader, asked, answered, door.givesIds);
    return answer;
  }

  async function assertAsIfMissing(route: string, parts: Parts, subject: string, answer: Answer) {
    const id = String({ ...parts.query, ...(parts.body as object), ...parts }[subject]);
    const unknown = JSON.parse(JSON.stringify(parts).replaceAll(`"${id}"`, `"${NEVER_EXISTED}"`));
    const isRecord = recordIds(reader.org).includes(id);
    const missing = await send(isRecord ? caller.ungranted() : client, route, unknown);
    assert.deepEqual(outline(answer, id), outline(missing, NEVER_EXISTED));
  }

  async function judge(
    route: string,
    parts: Parts,
    { visible, refusals = {}, subject = 'id' }: Verdict,
    onSuccess?: (answer: Answer) => void,
  ): Promise<Answer | undefined> {
    const statuses = Object.entries({ ...refusals, 404: !visible || refusals[404] })
      .filter(([, applies]) => applies)
      .map(([status]) => Number(status));
    const allowed = statuses.length === 0;
    count(tally, route, allowed);
    const answer = await ask(route, parts, allowed ? onSuccess : undefined);
    if (allowed) {
      ok(answer);
      return answer;
    }
    assert.ok(
      statuses.includes(answer.status),
      `Expected ${statuses.join(' or ')}: ${answer.bytes}`,
    );
    if (!visible) await assertAsIfMissing(route, parts, subject, answer);
    return undefined;
  }

  /** Notes what a route should show and withhold, and returns the former. */
  function expected<T>(route: string, candidates: T[], isShown: (item: T) => boolean): T[] {
    for (const item of candidates) count(tally, route, isShown(item));
    return candidates.filter(isShown);
  }

  /** A list's first answer, after checking that pages of two add up to it. */
  async function pages(route: string, parts: Parts, key: string) {
    const page = async (query: object) =>
      ok(await ask(route, { ...parts, query: { ...parts.query, ...query } }));
    const whole = await page({ limit: 200 });
    assert.equal(whole.nextCursor, null);
    const paged = [];
    let cursor: string | undefined;
    do {
      const part = await page({ limit: 2, cursor });
      cursor = part.nextCursor ?? undefined;
      assert.equal(part.total, whole.total);
      // A short or empty page would tell of rows that were filtered out.
      assert.equal(part[key].length, Math.min(2, whole[key].length - paged.length));
      paged.push(...part[key]);
      assert.equal(cursor !== undefined, paged.length < whole[key].length);
    } while (cursor);
    assert.deepEqual(paged, whole[key]);
    return whole;
  }

  return {
    ...{ server, random, org: reader.org, reader, client, ask, expected, pages },

    /** Reads one thing. Gives the answer if the model allows it; checks the refusal if not. */
    read: (route: string, parts: Parts, verdict: Verdict) => judge(route, parts, verdict),

    /** Like `read`, for a change. `apply` makes the same change in the model. */
    write(route: string, parts: Parts, verdict: Verdict, apply?: (answer: Answer) => void) {
      const refusals = { ...verdict.refusals };
      refusals[403] ||= isReadOnly(reader);
      return judge(route, parts, { ...verdict, refusals }, apply);
    },

    /** Like `read`, for what needs only a permission. */
    readIf: (permitted: boolean, route: string, parts: Parts = {}) =>
      judge(route, parts, { visible: true, refusals: { 403: !permitted } }),

    /** Uses a ticket or link with no token. It works only while the model says so. */
    async redeem(route: string, parts: Parts, works: boolean) {
      const refusal = turnedAwayWith(reader);
      const given = works && !refusal;
      count(tally, route, given);
      const answer = await send(server.client(), route, parts);
      trail.push(`${route} -> ${answer.status}`);
      assertNoLeak(reader, '', String(answer.bytes));
      assert.ok((given ? [200] : [404, refusal]).includes(answer.status), `${answer.bytes}`);
      return given ? answer : undefined;
    },

    /** Checks that a list, paged and unpaged, holds and counts exactly `items`. */
    async list(route: string, parts: Parts, key: string, items: { id: string }[]) {
      const whole = await pages(route, parts, key);
      assertSameSet(idsOf(whole[key]), idsOf(items));
      assert.equal(whole.total, items.length);
      return whole;
    },

    /** A few of `items`: where there are any, some that pass the test and one that does not. */
    some<T>(items: T[], passes: (item: T) => boolean, passing = 1): T[] {
      const shuffled = random.shuffle(items);
      const failing = shuffled.filter((item) => !passes(item));
      return [...failing.slice(0, 1), ...shuffled.filter(passes).slice(0, passing)];
    },
  };
}

export type Visit = ReturnType<typeof createVisit> & {
  /** The same visit by someone else. */
  as(caller: Caller): Visit;
  /** The same visit after a change to the directory. */
  afresh(): Visit;
  /** Adds a line to the report of a disagreement. */
  note(line: string): void;
};

export const startVisit = (setting: Setting, caller: Caller): Visit => ({
  ...createVisit(setting, caller),
  afresh: () => startVisit(setting, caller.afresh()),
  note: (line) => setting.trail.push(line),
  as(other) {
    setting.trail.push(`as ${describe(other)}`);
    return startVisit(setting, other);
  },
});

export const describe = ({ reader }: Caller) =>
  JSON.stringify(reader, (key, value) => (key === 'org' ? undefined : value));

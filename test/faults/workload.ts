import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom, times } from '../server/oracle/random.js';
import { ok, record } from '../support/server.js';
import { until, type Node } from './cluster.js';

const ROWS_PER_IMPORT = 600;
const FILES_PER_MIGRATION = 60;

/** The request met the fault, so nothing was promised. */
class Unanswered extends Error {}

async function answered(request: Promise<{ status: number; body }>) {
  const answer = await request.catch((error) => {
    throw error instanceof TypeError ? new Unanswered() : error;
  });
  if ([503, 507].includes(answer.status)) throw new Unanswered();
  return ok(answer);
}

const hashOf = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

async function* allFiles({ admin }: Node, recordId: string) {
  for (let cursor = ''; cursor !== null;) {
    const page = ok(
      await admin.get(`/records/${recordId}/files?mode=Isolated&limit=200&cursor=${cursor}`),
    );
    yield* page.files;
    cursor = page.nextCursor;
  }
}

/** Restricted files, each named after its content, so that half of one would show. */
function uploads(random) {
  const acknowledged = new Set<string>();
  return {
    async step({ admin, as }: Node) {
      const bytes = Buffer.alloc(random.between(0, 300_000), String(random.between(0, 1e9)));
      const restriction = random.pick(['category=HR', 'private=true']);
      const route = `/records/vault/files?mode=Isolated&name=${hashOf(bytes)}.bin&${restriction}`;
      acknowledged.add((await answered(admin.post(route, bytes))).id);
      const { files, total } = await answered(
        as('outsider').get('/records/vault/files?mode=Isolated'),
      );
      assert.deepEqual([files, total], [[], 0]);
    },
    async check(node: Node) {
      const lost = new Set(acknowledged);
      for await (const file of allFiles(node, 'vault')) {
        assert.ok(file.private || file.category === 'HR');
        const { bytes } = await node.admin.get(`/files/${file.id}/content`);
        assert.equal(`${hashOf(bytes)}.bin`, file.name);
        lost.delete(file.id);
      }
      assert.deepEqual([...lost], []);
      return acknowledged.size;
    },
  };
}

/** Numbered jobs. Each must end with all of its effect, or with none if it was never accepted. */
function jobs({ submit, statusRoute, effectOf, wholeEffect }) {
  const accepted = new Map<number, string>();
  const unfinished: string[] = [];
  let submitted = 0;
  const isDone = async ({ admin }: Node, id: string) =>
    (await answered(admin.get(`${statusRoute}/${id}`))).done;
  return {
    async step(node: Node) {
      while (unfinished.length > 0 && (await isDone(node, unfinished[0]))) unfinished.shift();
      if (unfinished.length >= 3) return sleep(20, 'waiting');
      const number = submitted++;
      const { id } = await submit(node, number);
      accepted.set(number, id);
      unfinished.push(id);
    },
    async check(node: Node) {
      for (const id of unfinished) await until(`${statusRoute}/${id}`, () => isDone(node, id));
      for (let number = 0; number < submitted; number++) {
        // One that was accepted without an answer may still be running.
        await until(`all or none of ${statusRoute} ${number}`, async () => {
          const effect = await effectOf(node, number);
          if (accepted.has(number)) assert.equal(effect, wholeEffect, `${statusRoute} ${number}`);
          return effect === 0 || effect === wholeEffect;
        });
      }
      return accepted.size;
    },
  };
}

function deployments() {
  const teams = (number) => times(4, (part) => record('Team', `Team_${number}_${part}`));
  let stored: Set<string> | undefined;
  return jobs({
    submit: ({ admin }, number) => answered(admin.post('/deployments', { records: teams(number) })),
    statusRoute: '/deployments',
    wholeEffect: 4,
    async effectOf({ admin }, number) {
      stored ??= new Set(
        ok(await admin.get('/metadata?type=Team')).records.map(({ name }) => name),
      );
      return teams(number).filter(({ name }) => stored.has(name)).length;
    },
  });
}

function imports() {
  const csv = (number) => `Batch\n${`${number}\n`.repeat(ROWS_PER_IMPORT)}`;
  let counts: Map<number, number> | undefined;
  return jobs({
    submit: ({ admin }, number) => answered(admin.post('/objects/Row/imports', csv(number))),
    statusRoute: '/record-imports',
    wholeEffect: ROWS_PER_IMPORT,
    async effectOf({ admin }, number) {
      const query = 'SELECT Batch, COUNT(Id) total FROM Row GROUP BY Batch';
      counts ??= new Map(
        ok(await admin.post('/query', { query })).records.map(({ Batch, total }) => [Batch, total]),
      );
      return counts.get(number) ?? 0;
    },
  });
}

/** Links the same files to a new record, over as many faults as that takes, and migrates them. */
function migrations(fileIds: string[]) {
  const linked = new Set<string>();
  let recordNumber = 0;
  const records = new Map<number, string>();
  return jobs({
    async submit({ admin }, number) {
      const recordId = `case-${recordNumber}`;
      const link = (id) =>
        answered(admin.put(`/records/${recordId}/files/${id}`)).then(() => linked.add(id));
      const missing = fileIds.filter((id) => !linked.has(id));
      for (const result of await Promise.allSettled(missing.map(link))) {
        if (result.status === 'rejected') throw result.reason;
      }
      linked.clear();
      recordNumber++;
      records.set(number, recordId);
      return answered(admin.post(`/records/${recordId}/migrations`));
    },
    statusRoute: '/migrations',
    wholeEffect: FILES_PER_MIGRATION,
    async effectOf({ admin }, number) {
      if (!records.has(number)) return 0;
      const { entries } = ok(
        await admin.get(`/audit?action=file.migrated&record=${records.get(number)}&limit=200`),
      );
      const { total } = ok(await admin.get(`/records/${records.get(number)}/files?mode=Isolated`));
      return total === entries.length ? total : NaN;
    },
  });
}

/** Four kinds of writing at once, with a ledger of what the server has acknowledged. */
export async function prepareWorkload({ admin }: Node, seed: string) {
  await admin.deploy([
    record('VisibilityRule', 'HR', { category: 'HR' }),
    record('Object', 'Row', { fields: [{ name: 'Batch', type: 'number' }] }),
    record('App', 'Sales', { objects: ['Row'], roles: [{ name: 'Rep' }] }),
  ]);
  const files = await Promise.all(
    times(FILES_PER_MIGRATION, (number) => admin.upload('source', `${number}.bin`)),
  );
  const kinds = {
    uploads: uploads(createRandom(seed)),
    deployments: deployments(),
    imports: imports(),
    migrations: migrations(files.map(({ id }) => id)),
  };
  const acknowledgements = new EventEmitter().setMaxListeners(0);
  const unlessUnanswered = (error) => {
    if (!(error instanceof Unanswered)) throw error;
  };

  return {
    kinds: Object.keys(kinds),
    /** Resolves once the server has accepted the next piece of work of this kind. */
    next: (kind: string) => once(acknowledgements, kind),
    /** Works on the node for as long as `fault` takes, and says how many requests it hit. */
    async during(node: Node, fault: () => Promise<unknown>) {
      let [isOver, unanswered] = [false, 0];
      const working = Object.entries(kinds).map(async ([name, { step }]) => {
        while (!isOver) {
          try {
            if ((await step(node)) !== 'waiting') acknowledgements.emit(name);
          } catch (error) {
            unlessUnanswered(error);
            unanswered++;
            await sleep(5);
          }
        }
      });
      await Promise.all([...working, fault().finally(() => (isOver = true))]);
      return unanswered;
    },
    /** Checks the ledger on a healthy node, and says how much of each kind was acknowledged. */
    async check(node: Node) {
      const acknowledged = {};
      for (const [name, { step, check }] of Object.entries(kinds)) {
        await until(`the server to take ${name} again`, () =>
          step(node).then(() => true, unlessUnanswered),
        );
        acknowledged[name] = await check(node);
      }
      return acknowledged;
    },
  };
}

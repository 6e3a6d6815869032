import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../server/oracle/random.js';
import { ok } from '../support/server.js';
import { createCluster, until } from './cluster.js';
import { prepareWorkload } from './workload.js';

const KILLS = Number(process.env.FAULT_KILLS ?? 8);
const SEED = process.env.FAULT_SEED ?? '1';

/** An installation of its own for each run of kills keeps the check at its end short. */
const KILLS_PER_INSTALLATION = 100;

for (let done = 0; done < KILLS; done += KILLS_PER_INSTALLATION) {
  const [kills, seed] = [Math.min(KILLS_PER_INSTALLATION, KILLS - done), `${SEED}/${done}`];

  it(`loses nothing, halves nothing and opens nothing over ${kills} kills (seed ${seed})`, async (test) => {
    const [cluster, random] = [await createCluster(test), createRandom(seed)];
    let node = await cluster.start();
    const workload = await prepareWorkload(node, seed);
    const interrupted = new Map<string, string>();
    for (let kill = 0; kill < kills; kill++) {
      const [kind, delayMs] = [
        random.pick(workload.kinds),
        random.between(0, 2 ** random.between(2, 8)),
      ];
      await workload.during(node, async () => {
        await workload.next('uploads');
        // A kind with a backlog takes no more work.
        await Promise.race([workload.next(kind), sleep(400)]);
        await sleep(delayMs);
        await node.stop('SIGKILL');
      });
      for (const { kind, lease } of await cluster.leasedJobs()) interrupted.set(lease, kind);
      // Or most kills would find the jobs still waiting. The last is left to recover unaided.
      if (kill < kills - 1) await cluster.expireLeases();
      node = await cluster.start();
    }
    test.diagnostic(`Acknowledged: ${JSON.stringify(await workload.check(node))}`);
    const kinds = [...interrupted.values()];
    const counts = [...new Set(kinds)].map(
      (kind) => `${kinds.filter((each) => each === kind).length} ${kind}`,
    );
    test.diagnostic(`Jobs cut off: ${counts.join(', ')}`);
    await cluster.assertVerifies();
  });
}

for (let round = 0; round < Math.ceil(KILLS / 50); round++) {
  it(`starts after a kill during its first start (seed ${SEED}/${round})`, async (test) => {
    const cluster = await createCluster(test);
    const first = cluster.spawn();
    const isUnderWay = () =>
      cluster
        .inspect(async () => true)
        .catch(() => existsSync(join(cluster.dataDir, 'fileward.db')));
    await until('the database to appear', isUnderWay);
    await sleep(createRandom(`${SEED}/${round}`).between(0, 30));
    await first.stop('SIGKILL');
    const { admin } = await cluster.start();
    ok(await admin.get(`/files/${(await admin.upload('acct', 'first.txt')).id}`));
    await cluster.assertVerifies();
  });
}

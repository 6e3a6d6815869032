import assert from 'node:assert/strict';
import { empowered } from '../build.js';
import { adopt, deployChange, proposeChange } from '../changes.js';
import type { Body } from '../expectations.js';
import { APPS } from '../generate/vocabulary.js';
import { seesFile } from '../model/files.js';
import type { Org, User } from '../model/org.js';
import { seesRecord } from '../model/records.js';
import { isAdministrator, isReadOnly, onRecord, turnedAwayWith } from '../model/users.js';
import { assertSameSet, idsOf, type Door, type Visit } from '../visit.js';

const ROUTE = 'POST /access/impact';

type Sight = Record<'files' | 'records', string[]>;

function modelledSight(org: Org, user: User): Sight {
  const readers = APPS.map((app) => ({ ...onRecord(org, user), app }));
  return {
    files: idsOf(org.files.filter((file) => readers.some((one) => seesFile(one, file)))),
    records: idsOf(org.records.filter((held) => readers.some((one) => seesRecord(one, held)))),
  };
}

/** What the server really gives the user, through any of their apps and with every host grant. */
async function realSight({ server, org }: Visit, user: User): Promise<Sight> {
  const claims = user.directory ? {} : user.claims;
  const client = server.client({ sub: user.id, ...claims, records: { '*': 'edit' } });
  const apps = Object.keys(onRecord(org, user).appRoles);
  const sight: Sight = { files: [], records: [] };
  for (const kind of ['files', 'records'] as const) {
    for (const { id } of org[kind]) {
      for (const app of apps.length > 1 ? apps : ['']) {
        if ((await client.get(`/${kind}/${id}`, { 'Fileward-App': app })).status !== 200) continue;
        sight[kind].push(id);
        break;
      }
    }
  }
  return sight;
}

function difference(before: Sight, after: Sight) {
  const only = (these: string[], not: string[]) => these.filter((id) => !not.includes(id)).length;
  return [
    ...[only(after.files, before.files), only(before.files, after.files)],
    ...[only(after.records, before.records), only(before.records, after.records)],
  ];
}

const countsOf = (row?: Body) =>
  ['filesGained', 'filesLost', 'recordsGained', 'recordsLost'].map((key) => row?.[key] ?? 0);

/** Previews, makes the change, and holds the preview against the model and against the server. */
async function assertForeseen(visit: Visit, body: object, after: Org, makeChange: () => unknown) {
  const { org, reader, random } = visit;
  const answer = await visit.readIf(isAdministrator(reader), ROUTE, { body });
  if (!answer) return;
  assert.deepEqual(answer.body.failures, []);

  const modelled = (user: User) => difference(modelledSight(org, user), modelledSight(after, user));
  const affected = visit.expected(ROUTE, org.users, (user) => modelled(user).some(Boolean));
  assertSameSet(
    answer.body.users.map((row: Body) => [row.id, ...countsOf(row)]),
    affected.map((user) => [user.id, ...modelled(user)]),
  );

  const witness = random.maybe([...affected, random.pick(org.users)], 0.25);
  const before = witness && (await realSight(visit, witness));
  await makeChange();
  if (!witness || !before) return;
  const foreseen = countsOf(answer.body.users.find(({ id }: Body) => id === witness.id));
  assert.deepEqual(difference(before, await realSight(visit, witness)), foreseen);
}

export default {
  routes: [ROUTE],
  share: 0.35,
  givesIds: true,
  writes: true,
  prefers: (reader) => isAdministrator(reader) && !isReadOnly(reader),
  async check(visit) {
    const { server, org, random } = visit;
    const original = structuredClone(org);
    const change = proposeChange(org, random);
    let deployed: string | undefined;
    await assertForeseen(visit, change.request, change.after, async () => {
      deployed = (await deployChange(visit, change)).id;
    });
    const stillAdmitted = isAdministrator(visit.reader) && !turnedAwayWith(visit.reader);
    if (!deployed || !stillAdmitted || random.chance(0.6)) return;

    await assertForeseen(visit, { rollbackOf: deployed }, original, async () => {
      const admin = empowered(server);
      const rollback = await admin.settled(await admin.post(`/deployments/${deployed}/rollback`));
      assert.deepEqual(rollback.failures, []);
      adopt(org, original);
    });
  },
} satisfies Door;

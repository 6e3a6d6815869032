import assert from 'node:assert/strict';
import type { Body } from '../expectations.js';
import { APPS } from '../generate/vocabulary.js';
import { passesGate5, passesGate6, seesFile } from '../model/files.js';
import { passesGate2, passesGate3, passesGate4, seesRecord } from '../model/records.js';
import { isAdministrator, onRecord, passesGate1 } from '../model/users.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /access/explain';

export default {
  routes: [ROUTE],
  share: 0.5,
  givesIds: true,
  prefers: isAdministrator,
  async check({ org, reader, random, readIf }) {
    const app = random.maybe(APPS, 0.25) ?? undefined;
    const user = { ...onRecord(org, random.pick(org.users)), app };

    async function assertExplained(subject: object, visible: boolean, gates: object) {
      const query = { user: user.id, app, ...subject };
      const answer = await readIf(isAdministrator(reader), ROUTE, { query });
      if (!answer) return;
      assert.equal(answer.body.visible, visible, `${answer.bytes}`);
      for (const [number, passed] of Object.entries({ 1: passesGate1(user), ...gates })) {
        const given = answer.body.gates.find(({ gate }: Body) => gate === Number(number));
        assert.equal(given.passed, passed, `Gate ${number} of ${answer.bytes}`);
      }
    }

    const file = random.pick(org.files);
    const fileGates = { 5: passesGate5(user, file), 6: passesGate6(user, file) };
    await assertExplained({ file: file.id }, seesFile(user, file), fileGates);

    const held = random.pick(org.records);
    const pastGate2 = { 2: true, 3: passesGate3(user, held), 4: passesGate4(user, held) };
    const recordGates = passesGate2(user, held.id) ? pastGate2 : { 2: false };
    await assertExplained(
      { record: held.id },
      seesRecord(user, held),
      held.deleted ? {} : recordGates,
    );
  },
} satisfies Door;

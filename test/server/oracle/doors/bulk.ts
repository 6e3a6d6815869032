import assert from 'node:assert/strict';
import type { Body } from '../expectations.js';
import { isKeeper, mayRestoreFile, seesFile } from '../model/files.js';
import type { File } from '../model/org.js';
import { has } from '../model/users.js';
import { assertSameSet, idsOf, NEVER_EXISTED, type Door } from '../visit.js';

const ROUTE = 'POST /files/bulk';

export default {
  routes: [ROUTE],
  share: 0.2,
  writes: true,
  async check({ org, reader, random, write, expected }) {
    const { request, finds, allows, effect } = random.pick([
      {
        request: { action: 'delete' },
        finds: seesFile,
        allows: (file: File) => isKeeper(reader, file),
        effect: { trashed: true },
      },
      {
        request: { action: 'restore' },
        finds: mayRestoreFile,
        allows: () => true,
        effect: { trashed: false },
      },
      {
        request: { action: 'setCategory', category: null },
        finds: seesFile,
        allows: () => has(reader, 'Manage_Categories'),
        effect: { category: null },
      },
    ]);
    const candidates = org.files.filter((file) => request.action !== 'restore' || file.trashed);
    const files = random.sample(candidates, 4);
    const hidden = files.filter((file) => !finds(reader, file));
    const done = expected(ROUTE, files, (file) => finds(reader, file) && allows(file));

    const body = { ...request, fileIds: [...idsOf(files), NEVER_EXISTED] };
    await write(ROUTE, { body }, { visible: true }, (answer) => {
      for (const file of done) Object.assign(file, effect);
      assertSameSet(answer.body.done, idsOf(done));
      const refusal = (id: string) => answer.body.refused.find((one: Body) => one.id === id);
      for (const { id } of hidden) assert.deepEqual(refusal(id), { ...refusal(NEVER_EXISTED), id });
    });
  },
} satisfies Door;

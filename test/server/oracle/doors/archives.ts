import assert from 'node:assert/strict';
import { ok } from '../../../support/server.js';
import { unzip } from '../../../support/unzip.js';
import { contentOf, nameOf } from '../build.js';
import { changeSomething } from '../changes.js';
import { someLists, type Body } from '../expectations.js';
import { seesFile } from '../model/files.js';
import type { File } from '../model/org.js';
import { reaches } from '../model/records.js';
import {
  assertSameSet,
  idsOf,
  NEVER_EXISTED,
  type Answer,
  type Door,
  type Visit,
} from '../visit.js';

const ZIP = 'GET /records/{id}/files.zip';
const ISSUE = 'POST /records/{id}/archives';
const USE = 'GET /archives/{id}/content';
const REPORT = 'GET /archives/{id}';

async function assertHolds({ reader, expected }: Visit, route: string, zip: Answer, files: File[]) {
  const entries = Object.entries(await unzip(zip.bytes)).filter(([name]) =>
    name.startsWith('secret'),
  );
  const shown = expected(route, files, (file) => seesFile(reader, file));
  assertSameSet(
    entries,
    shown.map((file) => [nameOf(file), contentOf(file)]),
  );
}

async function checkTicket(visit: Visit, id: string, files: File[], issued: Answer) {
  const ticket = new URLSearchParams(issued.body.route.split('?')[1]).get('ticket');
  const archive = { id: issued.body.id };
  const later = visit.random.chance(0.5) ? await changeSomething(visit) : visit;
  const zip = await later.redeem(USE, { ...archive, query: { ticket } }, reaches(later.reader, id));
  if (!zip) return;
  await assertHolds(later, USE, zip, files);

  // The report may repeat ids that the request for the archive gave.
  const report = ok(await later.client.get(`/archives/${archive.id}`));
  const skipped = (id: string) => report.skipped.find((one: Body) => one.id === id);
  for (const file of later.expected(REPORT, files, (file) => !seesFile(later.reader, file))) {
    assert.deepEqual(skipped(file.id), { ...skipped(NEVER_EXISTED), id: file.id });
  }
}

export default {
  routes: [ZIP, ISSUE, USE, REPORT],
  share: 0.2,
  writes: true,
  async check(visit) {
    for (const { id, mode, files, visible } of someLists(visit)) {
      const zip = await visit.read(ZIP, { id, query: { mode } }, { visible });
      if (zip) await assertHolds(visit, ZIP, zip, files);
      const body = { mode, fileIds: [...idsOf(files), NEVER_EXISTED] };
      const issued = await visit.read(ISSUE, { id, body }, { visible });
      if (issued) await checkTicket(visit, id, files, issued);
    }
  },
} satisfies Door;

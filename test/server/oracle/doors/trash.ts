import { someFiles } from '../expectations.js';
import { isKeeper, mayRestoreFile } from '../model/files.js';
import { reaches } from '../model/records.js';
import type { Door } from '../visit.js';

const LIST = 'GET /trash';
const DELETE = 'DELETE /files/{id}';
const RESTORE = 'POST /files/{id}/restore';

export default {
  routes: [LIST, DELETE, RESTORE],
  share: 0.3,
  writes: true,
  async check(visit) {
    const { org, reader, random } = visit;
    for (const { file, id, visible } of someFiles(visit)) {
      const verdict = { visible, refusals: { 403: !isKeeper(reader, file) } };
      await visit.write(DELETE, { id }, verdict, () => (file.trashed = true));
    }

    const trashed = org.files.filter((file) => file.trashed);
    const restorable = visit.expected(LIST, trashed, (file) => mayRestoreFile(reader, file));
    await visit.list(LIST, {}, 'files', restorable);

    const record = random.pick(trashed)?.links[0]?.record;
    if (record && reaches(reader, record)) {
      const its = restorable.filter(({ links }) => links.some((link) => link.record === record));
      await visit.list(LIST, { query: { record } }, 'files', its);
    } else if (record) {
      await visit.read(LIST, { query: { record } }, { visible: false, subject: 'record' });
    }

    for (const file of visit.some(trashed, (file) => restorable.includes(file))) {
      const verdict = { visible: restorable.includes(file) };
      await visit.write(RESTORE, { id: file.id }, verdict, () => (file.trashed = false));
    }
  },
} satisfies Door;

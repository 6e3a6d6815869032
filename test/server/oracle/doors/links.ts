import { someFiles } from '../expectations.js';
import { MODES } from '../generate/vocabulary.js';
import { isLinked, mayEditFile, mayUndoRemoval, seesFile } from '../model/files.js';
import type { File, Link } from '../model/org.js';
import { mayEditRecord, reaches, recordIds } from '../model/records.js';
import type { Door, Visit } from '../visit.js';

const LINK = 'PUT /records/{id}/files/{fileId}';
const UNLINK = 'DELETE /records/{id}/files/{fileId}';

async function change({ reader, write }: Visit, route: string, file: File, link: Link) {
  const { record: id, mode } = link;
  const undoes = mayUndoRemoval(reader, file, link);
  const verdict = {
    visible: reaches(reader, id) && (undoes || seesFile(reader, file)),
    subject: reaches(reader, id) ? 'fileId' : 'id',
    refusals: { 403: !mayEditRecord(reader, id) || !(undoes || mayEditFile(reader, file)) },
  };
  await write(route, { id, fileId: file.id, query: { mode } }, verdict, () => {
    if (route === UNLINK) file.links = file.links.filter((other) => other !== link);
    else if (!isLinked(file, id, mode)) file.links.push(link);
    file.libraryOf = file.links.length === 0 ? reader.id : null;
    file.lastLink = link;
  });
}

export default {
  routes: [LINK, UNLINK],
  share: 0.35,
  writes: true,
  async check(visit) {
    const { org, reader, random } = visit;
    for (const { file } of someFiles(visit)) {
      const record = random.pick(visit.some(recordIds(org), (id) => reaches(reader, id), 3));
      const existing = random.maybe(file.links, 0.5);
      if (existing) await change(visit, UNLINK, file, existing);
      else await change(visit, LINK, file, { record, mode: random.pick(MODES) });
    }
    const removed = org.files.find((file) => file.links.length === 0);
    if (removed?.lastLink) await change(visit, LINK, removed, removed.lastLink);
  },
} satisfies Door;

import { hasIsolatedLink, mayEditFile, mayRemovePrivate, seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'PUT /files/{id}/private';

export default {
  routes: [ROUTE],
  share: 0.25,
  writes: true,
  async check({ org, reader, random, write, some }) {
    for (const file of some(org.files, (file) => seesFile(reader, file), 2)) {
      const marks = file.privateTo === null || random.chance(0.5);
      const refusals = {
        403: !(marks ? mayEditFile(reader, file) : mayRemovePrivate(reader, file)),
        409: marks && !hasIsolatedLink(file),
      };
      const verdict = { visible: seesFile(reader, file), refusals };
      await write(ROUTE, { id: file.id, body: { private: marks } }, verdict, () => {
        file.privateTo = marks ? (file.privateTo ?? reader.id) : null;
      });
    }
  },
} satisfies Door;

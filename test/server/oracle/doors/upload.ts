import { contentOf, nameOf } from '../build.js';
import { CATEGORIES, MODES, secretWord } from '../generate/vocabulary.js';
import { activeRules } from '../model/files.js';
import type { File } from '../model/org.js';
import { mayEditRecord, reaches, recordIds } from '../model/records.js';
import { has } from '../model/users.js';
import type { Door } from '../visit.js';

const ROUTE = 'POST /records/{id}/files';

export default {
  routes: [ROUTE],
  share: 0.25,
  writes: true,
  async check({ org, reader, random, write, some }) {
    for (const id of some(recordIds(org), (id) => reaches(reader, id))) {
      const mode = random.pick(MODES);
      const category = random.maybe(CATEGORIES.flat(), 0.3);
      const isPrivate = random.chance(0.3);
      const word = secretWord(100 + org.files.length);
      const file: File = {
        id: '',
        word,
        uploader: reader.id,
        links: [{ record: id, mode }],
        libraryOf: null,
        category,
        privateTo: isPrivate ? reader.id : null,
        contents: [`Paper ${word}`],
        trashed: false,
      };
      const query = {
        mode,
        name: nameOf(file),
        category: category ?? undefined,
        private: isPrivate,
      };
      const refusals = {
        403: !mayEditRecord(reader, id) || (category !== null && !has(reader, 'Manage_Categories')),
        409: mode === 'Standard' && (isPrivate || category !== null),
        422: category !== null && activeRules(org.rules, category).length === 0,
      };
      await write(
        ROUTE,
        { id, query, body: contentOf(file) },
        { visible: reaches(reader, id), refusals },
        ({ body }) => org.files.push({ ...file, id: body.id }),
      );
    }
  },
} satisfies Door;

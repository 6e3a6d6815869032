import { mayEditFile, seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /library';

export default {
  routes: [ROUTE],
  share: 0.3,
  async check({ org, reader, expected, list }) {
    const own = org.files.filter((file) => [file.uploader, file.libraryOf].includes(reader.id));
    const linkable = expected(
      ROUTE,
      own,
      (file) => seesFile(reader, file) && mayEditFile(reader, file),
    );
    await list(ROUTE, {}, 'files', linkable);
  },
} satisfies Door;

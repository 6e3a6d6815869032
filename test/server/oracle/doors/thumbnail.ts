import sharp from 'sharp';
import { ok } from '../../../support/server.js';
import { contentOf, empowered, empoweredReader } from '../build.js';
import { seesFile } from '../model/files.js';
import type { Door } from '../visit.js';

const ROUTE = 'GET /files/{id}/thumbnail';

const create = { width: 2, height: 2, channels: 3, background: 'red' } as const;
const PICTURE = await sharp({ create }).png().toBuffer();

/** An org's files are text, so each one looked at here is a picture for one version. */
export default {
  routes: [ROUTE],
  share: 0.08,
  writes: true,
  async check({ server, org, reader, read, some }) {
    const admin = empowered(server);
    const editable = org.files.filter((file) => seesFile(empoweredReader(org), file));
    for (const file of some(editable, (file) => seesFile(reader, file))) {
      const { id } = file;
      ok(await admin.post(`/files/${id}/versions?name=${file.word}.png`, PICTURE));
      // Whatever this request leaves in a cache must not answer the next.
      ok(await admin.get(`/files/${id}/thumbnail`));
      await read(ROUTE, { id }, { visible: seesFile(reader, file) });
      ok(await admin.post(`/files/${id}/versions/1/restore`));
      file.contents.push('a picture', contentOf(file, 1));
    }
  },
} satisfies Door;
